package org.moveright.abtree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries copied out of leaves and put in order, for a scan or for new leaves. */
final class SortedSlots {
  final long[] keys;
  final @Nullable Object[] values;
  int size;

  SortedSlots(int capacity) {
    keys = new long[capacity];
    values = new Object[capacity];
  }

  /** An insertion sort, since a leaf is small and starts out sorted. */
  void add(long key, @Nullable Object value) {
    int place = size++;
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      values[place] = values[place - 1];
    }
    keys[place] = key;
    values[place] = value;
  }

  void addAll(Leaf leaf) {
    addRange(leaf, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  void addRange(Leaf leaf, long first, long last) {
    for (long left = leaf.used; left != 0; left &= left - 1) {
      int slot = Long.numberOfTrailingZeros(left);
      long key = leaf.keys[slot];
      if (first <= key && key <= last) {
        add(key, leaf.values[slot]);
      }
    }
  }

  /** Makes one leaf of them all. */
  Leaf whole(long lowKey, long highKey, int slots) {
    return fill(new Leaf(lowKey, highKey, slots), 0, size);
  }

  /** Shares them evenly between two leaves, which divide the range between them. */
  List<Leaf> halves(long lowKey, long highKey, int slots) {
    int middle = size / 2;
    return List.of(
        fill(new Leaf(lowKey, keys[middle] - 1, slots), 0, middle),
        fill(new Leaf(keys[middle], highKey, slots), middle, size));
  }

  private Leaf fill(Leaf leaf, int from, int to) {
    for (int i = from; i < to; i++) {
      leaf.store(Leaf.ABSENT, keys[i], values[i]);
    }
    return leaf;
  }
}
