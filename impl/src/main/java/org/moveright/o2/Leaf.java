package org.moveright.o2;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moveright.core.LeafReader;

/** A block of entries in the order of their keys. */
final class Leaf extends Node {
  final long[] keys;
  final @Nullable Object[] values;
  int size;

  // The range of keys that are routed here. It is empty once the leaf has left the tree.
  long lowKey = Long.MIN_VALUE;
  long highKey = Long.MAX_VALUE;

  volatile @Nullable Leaf previous;
  volatile @Nullable Leaf next;

  Leaf(int order) {
    keys = new long[order];
    values = new Object[order];
  }

  boolean covers(long key) {
    return lowKey <= key && key <= highKey;
  }

  /** Returns the key's slot, or else the complement of the slot where it would go. */
  int search(long key) {
    return Arrays.binarySearch(keys, 0, size, key);
  }

  @Nullable Object valueAt(int slot) {
    return slot < 0 ? null : values[slot];
  }

  /** Inserts if the search missed, removes if the value is null, or else overwrites. */
  void store(int slot, long key, @Nullable Object value) {
    if (slot < 0) {
      copy(~slot, size, this, ~slot + 1);
      keys[~slot] = key;
      values[~slot] = value;
      size++;
    } else if (value == null) {
      copy(slot + 1, size, this, slot);
      truncate(size - 1);
    } else {
      values[slot] = value;
    }
  }

  /** Moves entries to or from the leaf on the right, until this one has so many. */
  void shareWith(Leaf right, int share) {
    int total = size + right.size;
    if (share < size) {
      right.copy(0, right.size, right, size - share);
      copy(share, size, right, 0);
    } else {
      right.copy(0, share - size, this, size);
      right.copy(share - size, right.size, right, 0);
    }
    truncate(share);
    right.truncate(total - share);
  }

  private void copy(int from, int to, Leaf target, int at) {
    System.arraycopy(keys, from, target.keys, at, to - from);
    System.arraycopy(values, from, target.values, at, to - from);
  }

  private void truncate(int newSize) {
    for (int slot = newSize; slot < size; slot++) {
      values[slot] = null;
    }
    size = newSize;
  }

  /** Makes this the leaf before that one. The caller holds this one's x-lock. */
  void linkTo(@Nullable Leaf after) {
    next = after;
    if (after != null) {
      after.previous = this;
    }
  }

  void showTo(LeafReader reader) {
    reader.begin(this, lowKey, highKey);
    for (int slot = 0; slot < size; slot++) {
      reader.show(keys[slot], values[slot]);
    }
  }
}
