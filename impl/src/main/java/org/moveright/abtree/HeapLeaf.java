package org.moveright.abtree;

import org.jspecify.annotations.Nullable;

/** A leaf whose slots are in arrays. */
final class HeapLeaf extends Leaf {
  final long[] keys;
  final @Nullable Object[] values;

  HeapLeaf(long lowKey, long highKey, int slots) {
    super(lowKey, highKey);
    keys = new long[slots];
    values = new Object[slots];
  }

  static Leaf emptyRoot(Sizes sizes) {
    return new HeapLeaf(Long.MIN_VALUE, Long.MAX_VALUE, sizes.b());
  }

  @Override
  boolean isFull() {
    return size() == keys.length;
  }

  @Override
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

  @Override
  long keyAt(int slot) {
    return keys[slot];
  }

  @Override
  @Nullable Object valueAt(int slot) {
    return slot == ABSENT ? null : values[slot];
  }

  @Override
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

  @Override
  long filledSlots() {
    long filled = 0;
    for (int slot = 0; slot < keys.length; slot++) {
      filled |= values[slot] == null ? 0 : 1L << slot;
    }
    return filled;
  }
}
