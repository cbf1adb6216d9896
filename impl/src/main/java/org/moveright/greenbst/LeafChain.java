package org.moveright.greenbst;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;

/**
 * The queries that span leaves, which the paper does not have. Each reads a leaf's entries and its
 * right link under one revision, so a split cannot hide a key or show it twice. The comments name
 * the actions of {@code spec/move-right/LeafChain.tla}.
 */
final class LeafChain {
  private LeafChain() {}

  static long size(GreenBst<?> tree) {
    long size = 0;
    GNode leaf = tree.descend(Long.MIN_VALUE, 0);
    while (leaf != null) {
      long rev = leaf.awaitEvenRev();
      int live = leaf.live;
      GNode right = leaf.nextRight;
      if (leaf.unchangedSince(rev)) {
        size += live;
        leaf = right;
      }
    }
    return size;
  }

  static <V> @Nullable LongEntry<V> ceiling(GreenBst<V> tree, long key) {
    GNode leaf = tree.descend(key, 0);
    while (leaf != null) {
      long rev = leaf.awaitEvenRev(); // ReadLeafRev
      LongEntry<V> entry = entryAt(leaf, leaf.ceilingIndex(key)); // ReadCeiling
      GNode right = leaf.nextRight; // ReadLeafRight
      if (leaf.unchangedSince(rev)) { // ValidateCeiling
        if (entry != null) {
          return entry;
        }
        leaf = right;
      }
    }
    return null;
  }

  static <V> @Nullable LongEntry<V> floor(GreenBst<V> tree, long key) {
    long bound = key;
    GNode leaf = tree.descend(bound, 0);
    while (true) {
      long rev = leaf.awaitEvenRev(); // ReadLeafRev
      boolean endsBefore = leaf.endsBefore(bound); // ReadLeafHighKey
      GNode right = leaf.nextRight; // ReadLeafRight
      LongEntry<V> entry = entryAt(leaf, leaf.floorIndex(bound)); // ReadFloor
      if (!leaf.unchangedSince(rev)) { // ValidateFloor
        continue;
      }
      if (endsBefore) {
        leaf = requireNonNull(right);
      } else if (entry != null || leaf.lowKey == Long.MIN_VALUE) {
        return entry;
      } else {
        // There are no left links.
        bound = leaf.lowKey - 1;
        leaf = tree.descend(bound, 0);
      }
    }
  }

  static <V> void scan(GreenBst<V> tree, long first, long last, EntryVisitor<? super V> visitor) {
    GNode leaf = tree.descend(first, 0);
    SortedEntries batch = new SortedEntries(leaf.keys.length);
    while (leaf != null && leaf.lowKey <= last) {
      long rev = leaf.awaitEvenRev(); // ReadLeafRev
      batch.size = 0;
      leaf.copyBetween(first, last, batch); // ReadBatch
      GNode right = leaf.nextRight; // ReadLeafRight
      if (!leaf.unchangedSince(rev)) { // ValidateBatch
        continue;
      }
      for (int i = 0; i < batch.size; i++) {
        if (!visitor.visit(batch.keys[i], requireNonNull(GreenBst.<V>asValue(batch.links[i])))) {
          return;
        }
      }
      leaf = right;
    }
  }

  private static <V> @Nullable LongEntry<V> entryAt(GNode leaf, int index) {
    V value = GreenBst.asValue(leaf.links[index]);
    return value == null ? null : new LongEntry<>(leaf.keyAt(index), value);
  }
}
