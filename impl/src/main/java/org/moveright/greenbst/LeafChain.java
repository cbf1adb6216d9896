package org.moveright.greenbst;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;

/**
 * The queries that span leaves, which the paper does not have. Each reads a leaf's entries and its
 * right link under one revision, so a split cannot hide a key or show it twice.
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
      long rev = leaf.awaitEvenRev();
      LongEntry<V> entry = entryAt(leaf, leaf.ceilingIndex(key));
      GNode right = leaf.nextRight;
      if (leaf.unchangedSince(rev)) {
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
      long rev = leaf.awaitEvenRev();
      boolean endsBefore = leaf.endsBefore(bound);
      GNode right = leaf.nextRight;
      LongEntry<V> entry = entryAt(leaf, leaf.floorIndex(bound));
      if (!leaf.unchangedSince(rev)) {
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
      long rev = leaf.awaitEvenRev();
      batch.size = 0;
      leaf.copyLive(leaf.indexFrom(first), EmbeddedTree.linkIndex(leaf.walk(last)) + 1, batch);
      GNode right = leaf.nextRight;
      if (!leaf.unchangedSince(rev)) {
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
