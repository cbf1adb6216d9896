package org.moveright.abtree;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;

/**
 * The queries that span leaves, which the paper does not have. Each reads a leaf under one version,
 * and then searches from the root for the first key beyond that leaf's range.
 */
final class LeafWalk {
  private LeafWalk() {}

  static long size(AbTree<?> tree) {
    long size = 0;
    long from = Long.MIN_VALUE;
    while (true) {
      Leaf leaf = tree.findLeaf(from);
      size += countFrom(leaf, from);
      if (leaf.highKey == Long.MAX_VALUE) {
        return size;
      }
      from = leaf.highKey + 1;
    }
  }

  /** A leaf begins before {@code from} if it has just been merged with one that was counted. */
  private static int countFrom(Leaf leaf, long from) {
    while (true) {
      long version = leaf.awaitEvenVersion();
      int count = 0;
      for (long left = leaf.used; left != 0; left &= left - 1) {
        count += leaf.lowKey == from || leaf.keys[Long.numberOfTrailingZeros(left)] >= from ? 1 : 0;
      }
      if (leaf.unchangedSince(version)) {
        return count;
      }
    }
  }

  static <V> @Nullable LongEntry<V> ceiling(AbTree<V> tree, long key) {
    long from = key;
    while (true) {
      Leaf leaf = tree.findLeaf(from);
      LongEntry<V> entry = nearest(leaf, from, true);
      if (entry != null || leaf.highKey == Long.MAX_VALUE) {
        return entry;
      }
      from = leaf.highKey + 1;
    }
  }

  static <V> @Nullable LongEntry<V> floor(AbTree<V> tree, long key) {
    long from = key;
    while (true) {
      Leaf leaf = tree.findLeaf(from);
      LongEntry<V> entry = nearest(leaf, from, false);
      if (entry != null || leaf.lowKey == Long.MIN_VALUE) {
        return entry;
      }
      from = leaf.lowKey - 1;
    }
  }

  /** Returns the leaf's first entry from this key on, going up or down. */
  private static <V> @Nullable LongEntry<V> nearest(Leaf leaf, long from, boolean up) {
    while (true) {
      long version = leaf.awaitEvenVersion();
      int best = Leaf.ABSENT;
      long bestKey = up ? Long.MAX_VALUE : Long.MIN_VALUE;
      for (long left = leaf.used; left != 0; left &= left - 1) {
        int slot = Long.numberOfTrailingZeros(left);
        long key = leaf.keys[slot];
        if (up ? from <= key && key <= bestKey : bestKey <= key && key <= from) {
          best = slot;
          bestKey = key;
        }
      }
      V value = AbTree.asValue(leaf.valueAt(best));
      if (leaf.unchangedSince(version)) {
        return value == null ? null : new LongEntry<>(bestKey, value);
      }
    }
  }

  static <V> void scan(AbTree<V> tree, long first, long last, EntryVisitor<? super V> visitor) {
    Leaf leaf = tree.findLeaf(first);
    SortedSlots batch = new SortedSlots(leaf.keys.length);
    long from = first;
    while (true) {
      long version = leaf.awaitEvenVersion();
      batch.size = 0;
      batch.addRange(leaf, from, last);
      if (!leaf.unchangedSince(version)) {
        continue;
      }
      for (int i = 0; i < batch.size; i++) {
        if (!visitor.visit(batch.keys[i], requireNonNull(AbTree.<V>asValue(batch.values[i])))) {
          return;
        }
      }
      if (leaf.highKey >= last) {
        return;
      }
      from = leaf.highKey + 1;
      leaf = tree.findLeaf(from);
    }
  }
}
