package org.moveright.abtree;

import org.moveright.core.QueueLock;

/** What leaves and inner nodes have in common. */
abstract sealed class Node extends QueueLock permits Leaf, Internal {
  /** The least key of the range. It is also the paper's {@code searchKey}. */
  final long lowKey;

  /** The greatest key of the range. */
  final long highKey;

  /** Whether the node has been replaced. Guarded by its lock. */
  boolean marked;

  Node(long lowKey, long highKey) {
    this.lowKey = lowKey;
    this.highKey = highKey;
  }

  /** Counts a leaf's keys, or an inner node's children. */
  abstract int size();

  /** Says whether this is the extra level that a split leaves, until it is repaired. */
  abstract boolean isTagged();

  /** An inner root has two children or more, so no node below it has every key. */
  final boolean isRoot() {
    return lowKey == Long.MIN_VALUE && highKey == Long.MAX_VALUE;
  }
}
