package org.moveright.bt;

import org.moveright.core.VersionedNode;

/** What leaves and inner nodes have in common. */
abstract sealed class Node extends VersionedNode permits Leaf, Inner {
  /** Counts a leaf's keys, or an inner node's children. */
  abstract int size();
}
