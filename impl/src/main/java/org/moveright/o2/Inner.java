package org.moveright.o2;

/** A router. Keys below its own go left. */
final class Inner extends Node {
  long key;
  Node left;
  Node right;

  Inner(Node left, long key, Node right) {
    this.left = left;
    this.key = key;
    this.right = right;
  }

  /** Makes the paper's header. Every key goes right, to the root. */
  static Inner headerOf(Node root) {
    return new Inner(new HeapLeaf(0), Long.MIN_VALUE, root);
  }

  /** No other router can have this key, since some key must go left. */
  boolean isHeader() {
    return key == Long.MIN_VALUE;
  }

  Node childFor(long wanted) {
    return wanted < key ? left : right;
  }

  Node child(boolean onRight) {
    return onRight ? right : left;
  }

  Node siblingOf(Node child) {
    return child == left ? right : left;
  }

  /** The caller holds the x-lock. */
  void replace(Node child, Node other) {
    if (child == left) {
      left = other;
    } else {
      right = other;
    }
  }

  /** Sets a child's weight. The root is on every path, so it can always be black. */
  void weigh(Node child, int newWeight) {
    child.weight = isHeader() ? BLACK : newWeight;
  }
}
