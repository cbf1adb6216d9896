package org.moveright.exponential;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Backoff;
import org.moveright.core.VebTree;

/** Figure 4: a vector in order, under a static search tree. Its key is the least that it owns. */
final class Node extends Keyed {
  private static final long[] NO_INDEX = VebTree.withLeaves(1);
  private static final VarHandle LOCKED;

  static {
    try {
      LOCKED = MethodHandles.lookup().findVarHandle(Node.class, "locked", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** The paper's height: 0 for a leaf. */
  final int level;

  volatile Keyed[] vector;

  /** The right link. The paper's right key is the key of this sibling, so one read gives both. */
  volatile @Nullable Node right;

  /** Has a leaf for each slot, unless the vector is short. It is exact under the lock. */
  long[] index;

  volatile boolean locked;

  Node(long key, int level, Keyed[] vector, @Nullable Node right, int leastIndexed) {
    super(key);
    this.level = level;
    this.right = right;
    index = indexOf(vector, leastIndexed);
    this.vector = vector;
  }

  /** Says whether a search that has read this right link must follow it. */
  static boolean leadsTo(@Nullable Node right, long key) {
    return right != null && right.key <= key;
  }

  void lock() {
    int round = 0;
    while (locked || !LOCKED.compareAndSet(this, false, true)) {
      round = Backoff.pause(round);
    }
  }

  void unlock() {
    LOCKED.setRelease(this, false);
  }

  /** Returns a slot from which to scan. Without the lock, the index may be another vector's. */
  int hint(Keyed[] slots, long sought) {
    // The leaves of empty slots have the greatest key, and no search should go there.
    int slot = VebTree.leafOf(index, Math.min(sought, Long.MAX_VALUE - 1));
    return slot < slots.length ? slot : 0;
  }

  /** Returns the slot that has a key, or should. The caller holds the lock, as for all below. */
  int slotFor(long sought) {
    Keyed[] slots = vector;
    int slot = hint(slots, sought);
    while (slot < slots.length && slots[slot] != null && slots[slot].key < sought) {
      slot++;
    }
    return slot;
  }

  /** Returns what the vector has for exactly this key, dead or alive. */
  @Nullable Keyed find(long sought) {
    Keyed[] slots = vector;
    int slot = slotFor(sought);
    Keyed found = slot < slots.length ? slots[slot] : null;
    return found != null && found.key == sought ? found : null;
  }

  /** Counts the slots in use. */
  int size() {
    Keyed[] slots = vector;
    int size = slots.length;
    while (size > 0 && slots[size - 1] == null) {
      size--;
    }
    return size;
  }

  boolean isFull() {
    return size() == vector.length;
  }

  /** Returns a new vector with what some slots hold, less the dead keys, and room for more. */
  Keyed[] copy(int from, int to) {
    Keyed[] slots = vector;
    int live = 0;
    for (int slot = from; slot < to; slot++) {
      live += Entry.isDead(slots[slot]) ? 0 : 1;
    }
    Keyed[] copy = Vectors.withRoomBeyond(live);
    for (int slot = to - 1; slot >= from; slot--) {
      if (!Entry.isDead(slots[slot])) {
        copy[--live] = slots[slot];
      }
    }
    return copy;
  }

  void replaceVector(Keyed[] slots, int leastIndexed) {
    index = indexOf(slots, leastIndexed);
    vector = slots;
  }

  /** Brings the index up to date with the slots from this one on. */
  void reindex(int from) {
    fill(index, vector, from);
  }

  private static long[] indexOf(Keyed[] slots, int leastIndexed) {
    long[] keys = slots.length < leastIndexed ? NO_INDEX : VebTree.withLeaves(slots.length);
    fill(keys, slots, 0);
    return keys;
  }

  private static void fill(long[] keys, Keyed[] slots, int from) {
    for (int slot = Math.max(1, from); slot <= keys.length && slots[slot] != null; slot++) {
      keys[VebTree.placeBefore(keys, slot)] = slots[slot].key;
    }
  }
}
