package org.moveright.core;

import java.util.Arrays;

/**
 * A static search tree: a complete binary tree of keys, laid out in a {@code long[]} in van Emde
 * Boas order. It needs no table and no links, so it can have any height. The methods take the
 * array, so that a search touches no other object.
 *
 * <p>A tree with n leaves has n - 1 keys. Key i, from 1, stands between leaves i - 1 and i.
 */
public final class VebTree {
  private VebTree() {}

  /** Returns a tree with this many leaves, a power of two. Its keys are all the greatest long. */
  public static long[] withLeaves(int leaves) {
    long[] tree = new long[leaves - 1];
    Arrays.fill(tree, Long.MAX_VALUE);
    return tree;
  }

  /**
   * Walks down, to the right of each key that is at most this one, and returns the leaf. It ends at
   * some leaf whatever the array holds, and however that changes meanwhile.
   */
  public static int leafOf(long[] tree, long key) {
    return leafOf(tree, 0, height(tree), key);
  }

  private static int leafOf(long[] tree, int root, int height, long key) {
    if (height <= 2) {
      int side = height > 0 && tree[root] <= key ? 1 : 0;
      return height < 2 ? side : 2 * side + (tree[root + 1 + side] <= key ? 1 : 0);
    }
    int top = height / 2;
    int bottom = height - top;
    int subtree = leafOf(tree, root, top, key);
    int below = root + size(top) + subtree * size(bottom);
    return (subtree << bottom) + leafOf(tree, below, bottom, key);
  }

  /**
   * Returns the place in the array of the key that stands before this leaf, which is not leaf 0.
   */
  public static int placeBefore(long[] tree, int leaf) {
    int root = 0;
    int rank = leaf;
    int height = height(tree);
    while (height > 1) {
      int top = height / 2;
      int bottom = height - top;
      if ((rank & size(bottom)) == 0) {
        rank >>= bottom;
        height = top;
      } else {
        root += size(top) + (rank >> bottom) * size(bottom);
        rank &= size(bottom);
        height = bottom;
      }
    }
    return root;
  }

  private static int height(long[] tree) {
    return Integer.bitCount(tree.length);
  }

  private static int size(int height) {
    return (1 << height) - 1;
  }
}
