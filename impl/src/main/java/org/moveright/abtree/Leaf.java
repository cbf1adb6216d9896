package org.moveright.abtree;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Backoff;
import org.moveright.core.LeafReader;

/**
 * Unsorted slots and an elimination record, under a version that is odd while they change. A reader
 * trusts what it has read only if {@link #unchangedSince} an even version.
 */
final class Leaf extends Node {
  /** {@link #used} has one bit for each slot. */
  static final int MAX_SLOTS = Long.SIZE;

  static final int ABSENT = -1;

  private static final VarHandle VERSION;

  static {
    try {
      VERSION = MethodHandles.lookup().findVarHandle(Leaf.class, "version", long.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private volatile long version;

  /** The slots that hold an entry. Every long is a key, so none can stand for an empty slot. */
  long used;

  final long[] keys;
  final @Nullable Object[] values;

  // The record lies in the leaf, so that an update finds it in a cache line that it needs anyway.
  private long recordKey;
  private long recordVersion = ElimRecord.NO_VERSION;
  private boolean recordOverwrote;
  private @Nullable WeakReference<Object> recordRemoved;

  Leaf(long lowKey, long highKey, int slots) {
    super(lowKey, highKey);
    keys = new long[slots];
    values = new Object[slots];
  }

  @Override
  int size() {
    return Long.bitCount(used);
  }

  @Override
  boolean isTagged() {
    return false;
  }

  boolean isFull() {
    return size() == keys.length;
  }

  /** Returns the key's slot, or {@link #ABSENT}. */
  int slotOf(long key) {
    long taken = used;
    int end = Long.SIZE - Long.numberOfLeadingZeros(taken);
    for (int slot = 0; slot < end; slot++) {
      if (keys[slot] == key && (taken & (1L << slot)) != 0) {
        return slot;
      }
    }
    return ABSENT;
  }

  @Nullable Object valueAt(int slot) {
    return slot == ABSENT ? null : values[slot];
  }

  @Nullable Object find(long key) {
    return valueAt(slotOf(key));
  }

  /**
   * The only write of a slot. It inserts if the slot is {@link #ABSENT}, removes if the value is
   * null, and otherwise overwrites.
   */
  void store(int slot, long key, @Nullable Object value) {
    if (slot == ABSENT) {
      int free = Long.numberOfTrailingZeros(~used);
      values[free] = value;
      keys[free] = key;
      used |= 1L << free;
    } else if (value == null) {
      used &= ~(1L << slot);
      values[slot] = null;
    } else {
      values[slot] = value;
    }
  }

  void showTo(LeafReader reader) {
    for (long left = used; left != 0; left &= left - 1) {
      int slot = Long.numberOfTrailingZeros(left);
      reader.show(keys[slot], values[slot]);
    }
  }

  ElimRecord record() {
    return new ElimRecord(recordKey, recordVersion, recordOverwrote, recordRemoved);
  }

  void publish(ElimRecord record) {
    recordKey = record.key();
    recordVersion = record.version();
    recordOverwrote = record.overwrote();
    recordRemoved = record.removed();
  }

  /** Makes the version odd. The caller holds the lock. */
  void beginChange() {
    VERSION.setOpaque(this, version + 1);
    // Keeps the plain writes that follow from overtaking it.
    VarHandle.storeStoreFence();
  }

  /** Makes the version even, and publishes the writes since {@link #beginChange}. */
  void endChange() {
    // A release would not do. The change takes effect here, so this thread's next call must not
    // read another leaf while some thread can still see an earlier version of this one.
    VERSION.setVolatile(this, version + 1);
  }

  long version() {
    return version;
  }

  /** Waits until no change is under way, and returns the version. */
  long awaitEvenVersion() {
    long seen = version;
    for (int round = 0; isOdd(seen); seen = version) {
      round = Backoff.pause(round);
    }
    return seen;
  }

  /** Says whether all that was read since an even version was seen belongs to that version. */
  boolean unchangedSince(long seen) {
    // Without the fence, the plain reads before this could be done after it.
    VarHandle.acquireFence();
    return version == seen;
  }

  static boolean isOdd(long version) {
    return (version & 1) != 0;
  }
}
