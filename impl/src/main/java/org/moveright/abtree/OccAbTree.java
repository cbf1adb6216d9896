package org.moveright.abtree;

import org.jspecify.annotations.Nullable;

/**
 * The OCC-ABtree. An update searches its leaf, and queues for the lock only if it has to write.
 *
 * @param <V> the type of the values
 */
public final class OccAbTree<V> extends AbTree<V> {
  /** Makes an empty tree with tuned node sizes. */
  public OccAbTree() {
    this(DEFAULT_A, DEFAULT_B);
  }

  /**
   * Makes an empty tree whose nodes, the root aside, have from a to b keys or children.
   *
   * @param a at least 2
   * @param b from {@code 2a - 1} to 64
   */
  public OccAbTree(int a, int b) {
    super(new Sizes(a, b), false);
  }

  OccAbTree(Internal entry, Sizes sizes, Home home) {
    super(entry, sizes, home, false);
  }

  /** Makes an empty (2,3)-tree, the smallest there is. */
  public static <V> OccAbTree<V> tiny() {
    return new OccAbTree<>(2, 3);
  }

  @Override
  @Nullable Object lockUnlessAnswered(
      Leaf leaf, long key, @Nullable Object expected, @Nullable Object value) {
    Object found = searchLeaf(leaf, key);
    return changes(expected, found, value) ? lock(leaf) : found;
  }
}
