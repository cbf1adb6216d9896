package org.moveright.abtree;

/**
 * The least and the greatest size of a node.
 *
 * @param a the paper's {@code MIN_SIZE}
 * @param b the paper's {@code MAX_SIZE}
 */
record Sizes(int a, int b) {
  Sizes {
    // A node of b + 1 must split into two of at least a.
    if (a < 2 || b < 2L * a - 1 || b > Leaf.MAX_SLOTS) {
      throw new IllegalArgumentException(
          "An (a,b)-tree needs 2 <= a and 2a - 1 <= b <= %d, but a = %d and b = %d"
              .formatted(Leaf.MAX_SLOTS, a, b));
    }
  }
}
