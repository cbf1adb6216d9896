package org.moveright.o2;

import java.util.ArrayList;
import java.util.List;
import org.moveright.StoreException;

/** §4's recovery of the index, from the first key of each leaf. The index is never stored. */
final class IndexBuilder {
  private IndexBuilder() {}

  /**
   * Returns the root. It reads each page whole, but only to find damage before anything is written.
   */
  static Node build(PageCache cache, List<Page> pages) throws StoreException {
    long[] keys = new long[cache.pages.order];
    long[] values = new long[cache.pages.order];
    List<Leaf> leaves = new ArrayList<>();
    long lastKey = Long.MIN_VALUE;
    for (Page page : pages) {
      Leaf leaf = new PagedLeaf(cache, page, cache.pages.read(page, keys, values));
      if (leaf.size == 0 || (!leaves.isEmpty() && keys[0] <= lastKey)) {
        throw cache.pages.file.damaged("its directory lists pages out of order", 0);
      }
      if (!leaves.isEmpty()) {
        Leaf before = leaves.get(leaves.size() - 1);
        leaf.lowKey = keys[0];
        before.highKey = keys[0] - 1;
        before.linkTo(leaf);
      }
      lastKey = keys[leaf.size - 1];
      leaves.add(leaf);
    }
    if (leaves.isEmpty()) {
      return new PagedLeaf(cache, Page.UNWRITTEN, 0);
    }
    int fullLevels = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(leaves.size());
    return over(leaves, fullLevels);
  }

  /** Halving leaves the leaves on two levels at most. The routers of the last level are red. */
  private static Node over(List<Leaf> leaves, int blackLevels) {
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    int half = leaves.size() / 2;
    Inner router =
        new Inner(
            over(leaves.subList(0, half), blackLevels - 1),
            leaves.get(half).lowKey,
            over(leaves.subList(half, leaves.size()), blackLevels - 1));
    router.weight = blackLevels > 0 ? Node.BLACK : Node.RED;
    return router;
  }
}
