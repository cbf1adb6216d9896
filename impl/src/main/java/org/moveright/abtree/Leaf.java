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
abstract sealed class Leaf extends Node permits HeapLeaf, FileLeaf {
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

  // The record lies in the leaf, so that an update finds it in a cache line that it needs anyway.
  private long recordKey;
  private long recordVersion = ElimRecord.NO_VERSION;
  private boolean recordOverwrote;
  private @Nullable WeakReference<Object> recordRemoved;

  Leaf(long lowKey, long highKey) {
    super(lowKey, highKey);
  }

  @Override
  int size() {
    return Long.bitCount(used);
  }

  @Override
  boolean isTagged() {
    return false;
  }

  abstract boolean isFull();

  /** Returns the key's slot, or {@link #ABSENT}. */
  abstract int slotOf(long key);

  abstract long keyAt(int slot);

  abstract @Nullable Object valueAt(int slot);

  @Nullable Object find(long key) {
    return valueAt(slotOf(key));
  }

  /**
   * The only write of a slot. It inserts if the slot is {@link #ABSENT}, removes if the value is
   * null, and otherwise overwrites.
   */
  abstract void store(int slot, long key, @Nullable Object value);

  /** Returns what {@link #used} should be, by the slots themselves. */
  abstract long filledSlots();

  /** Copies the keys, in the order of their slots. No change is under way. */
  long[] keys() {
    long[] copy = new long[size()];
    int count = 0;
    for (long left = used; left != 0; left &= left - 1) {
      copy[count++] = keyAt(Long.numberOfTrailingZeros(left));
    }
    return copy;
  }

  void showTo(LeafReader reader) {
    for (long left = used; left != 0; left &= left - 1) {
      int slot = Long.numberOfTrailingZeros(left);
      reader.show(keyAt(slot), valueAt(slot));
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
