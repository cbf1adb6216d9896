package org.moveright.exponential;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;

/**
 * The queries that span leaves, which the paper does not have. Like a search, each reads a leaf's
 * vector before its link, and its slots from left to right. The comments name the actions of {@code
 * spec/move-right/ExponentialChain.tla}.
 */
final class LeafChain {
  private LeafChain() {}

  static long size(ExponentialTree<?> tree) {
    long[] size = {0};
    scan(tree, Long.MIN_VALUE, Long.MAX_VALUE, (key, value) -> ++size[0] > 0);
    return size[0];
  }

  static <V> @Nullable LongEntry<V> ceiling(ExponentialTree<V> tree, long key) {
    List<LongEntry<V>> first = new ArrayList<>(1);
    scan(tree, key, Long.MAX_VALUE, (found, value) -> !first.add(new LongEntry<>(found, value)));
    return first.isEmpty() ? null : first.get(0);
  }

  static <V> @Nullable LongEntry<V> floor(ExponentialTree<V> tree, long key) {
    List<LongEntry<V>> seen = new ArrayList<>();
    long last = key;
    while (true) {
      // There are no left links, so each leaf further left takes a descent.
      Node leaf = tree.descend(last, 0);
      LeafChain.<V>scanFrom(leaf, leaf.key, last, (k, v) -> seen.add(new LongEntry<>(k, v)));
      if (!seen.isEmpty() || leaf.key == Long.MIN_VALUE) {
        return seen.isEmpty() ? null : seen.get(seen.size() - 1);
      }
      last = leaf.key - 1;
    }
  }

  static <V> void scan(
      ExponentialTree<V> tree, long first, long last, EntryVisitor<? super V> visitor) {
    LeafChain.<V>scanFrom(tree.descend(first, 0), first, last, visitor);
  }

  private static <V> void scanFrom(
      Node start, long first, long last, EntryVisitor<? super V> visitor) {
    long next = first;
    Node leaf = start;
    while (leaf != null && leaf.key <= last) {
      Keyed[] vector = leaf.vector; // ReadLeafVector
      Node right = leaf.right; // ReadLeafRight
      for (int slot = 0; slot < vector.length; slot++) {
        Entry entry = (Entry) Vectors.read(vector, slot); // ReadLeafSlot
        if (entry == null || entry.key > last || Node.leadsTo(right, entry.key)) {
          break;
        }
        V value = ExponentialTree.asValue(entry.value);
        // A shift can bring a key that has been passed into the next slot.
        if (value != null && entry.key >= next) {
          if (!visitor.visit(entry.key, value) || entry.key == last) {
            return;
          }
          next = entry.key + 1;
        }
      }
      leaf = right;
    }
  }
}
