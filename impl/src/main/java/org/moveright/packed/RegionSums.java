package org.moveright.packed;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A number for each region, summed up a binary tree, which also shows where work is left. Each node
 * has only one right value, so any thread may write it, and late.
 */
final class RegionSums {
  private static final int ROOT = 1;

  private final int regions;

  /** In heap order. A node holds one more than its sum, or 0 until that is known. */
  private final AtomicIntegerArray nodes;

  RegionSums(int regions) {
    this.regions = regions;
    nodes = new AtomicIntegerArray(2 * regions);
  }

  /**
   * Returns a region that has no number, or -1 if all have. It sums the finished nodes that it
   * meets.
   *
   * @param path its bits choose the way wherever both halves are unfinished
   */
  int unfinished(int path) {
    int node = ROOT;
    while (node >= ROOT) {
      if (nodes.get(node) != 0) {
        node /= 2;
      } else if (node >= regions) {
        return node - regions;
      } else {
        int left = nodes.get(2 * node);
        int right = nodes.get(2 * node + 1);
        if (left != 0 && right != 0) {
          nodes.set(node, left + right - 1);
        } else if (left == 0 && right == 0) {
          node = 2 * node + ((path >>> Integer.numberOfLeadingZeros(node)) & 1);
        } else {
          node = 2 * node + (left == 0 ? 0 : 1);
        }
      }
    }
    return -1;
  }

  void set(int region, int number) {
    nodes.set(regions + region, number + 1);
  }

  /** Returns the sum over all regions, once {@link #unfinished} has found none. */
  int total() {
    return nodes.get(ROOT) - 1;
  }

  /** Returns the sum over the regions left of this one, once {@link #unfinished} has found none. */
  int before(int region) {
    int sum = 0;
    for (int node = regions + region; node > ROOT; node /= 2) {
      sum += node % 2 == 0 ? 0 : nodes.get(node - 1) - 1;
    }
    return sum;
  }
}
