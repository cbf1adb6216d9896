package org.moveright.o2;

/** What leaves and inner nodes have in common. */
abstract sealed class Node extends ThreeModeLock permits Leaf, Inner {
  static final int RED = 0;
  static final int BLACK = 1;

  /** Guarded by the parent's w-lock. */
  int weight = BLACK;

  final boolean isRed() {
    return weight == RED;
  }

  /** Says whether the node is overweight, or red under a red parent. */
  final boolean violatesUnder(Inner parent) {
    return weight > BLACK || (isRed() && parent.isRed());
  }
}
