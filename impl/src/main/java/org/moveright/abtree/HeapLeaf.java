package org.moveright.abtree;

import static org.moveright.abtree.Fingerprints.matches;

import org.jspecify.annotations.Nullable;

/** A leaf whose slots are in arrays. */
final class HeapLeaf extends Leaf {
  final long[] keys;
  final @Nullable Object[] values;

  // The slots' fingerprints. An array of them would cost each search one more cache miss.
  private long prints0;
  private long prints1;
  private long prints2;
  private long prints3;
  private long prints4;
  private long prints5;
  private long prints6;
  private long prints7;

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
    for (long left = candidates(key); left != 0; left &= left - 1) {
      int slot = Long.numberOfTrailingZeros(left);
      if (keys[slot] == key) {
        return slot;
      }
    }
    return ABSENT;
  }

  /** Returns the slots in use whose fingerprint is the key's. */
  private long candidates(long key) {
    long taken = used;
    long found = matches(prints0, key);
    if (taken >>> 8 != 0) {
      found |= matches(prints1, key) << 8 | matches(prints2, key) << 16;
      found |= matches(prints3, key) << 24 | matches(prints4, key) << 32;
      found |= matches(prints5, key) << 40 | matches(prints6, key) << 48;
      found |= matches(prints7, key) << 56;
    }
    return found & taken;
  }

  private void writeKey(int slot, long key) {
    keys[slot] = key;
    int place = slot % 8;
    switch (slot / 8) {
      case 0 -> prints0 = Fingerprints.with(prints0, place, key);
      case 1 -> prints1 = Fingerprints.with(prints1, place, key);
      case 2 -> prints2 = Fingerprints.with(prints2, place, key);
      case 3 -> prints3 = Fingerprints.with(prints3, place, key);
      case 4 -> prints4 = Fingerprints.with(prints4, place, key);
      case 5 -> prints5 = Fingerprints.with(prints5, place, key);
      case 6 -> prints6 = Fingerprints.with(prints6, place, key);
      default -> prints7 = Fingerprints.with(prints7, place, key);
    }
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
      writeKey(free, key);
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
