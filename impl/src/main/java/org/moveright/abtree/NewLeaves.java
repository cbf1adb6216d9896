package org.moveright.abtree;

import java.util.List;
import org.moveright.core.SortedSlots;

/** Gathers the entries of old leaves, and deals them out to new ones. */
final class NewLeaves {
  private final SortedSlots entries;

  NewLeaves(int count) {
    entries = new SortedSlots(count);
  }

  void add(long key, Object value) {
    entries.show(key, value);
  }

  void addAll(Leaf leaf) {
    leaf.showTo(entries);
  }

  /** Makes one leaf of them all. */
  Leaf whole(long lowKey, long highKey, int slots) {
    return fill(new HeapLeaf(lowKey, highKey, slots), 0, entries.size());
  }

  /** Shares them evenly between two leaves, which divide the range between them. */
  List<Leaf> halves(long lowKey, long highKey, int slots) {
    int middle = entries.size() / 2;
    return List.of(
        fill(new HeapLeaf(lowKey, entries.key(middle) - 1, slots), 0, middle),
        fill(new HeapLeaf(entries.key(middle), highKey, slots), middle, entries.size()));
  }

  private Leaf fill(Leaf leaf, int from, int to) {
    for (int i = from; i < to; i++) {
      leaf.store(Leaf.ABSENT, entries.key(i), entries.value(i));
    }
    return leaf;
  }
}
