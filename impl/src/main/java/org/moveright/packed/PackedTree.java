package org.moveright.packed;

/**
 * The packed-memory tree of §4: updates lock regions of the array, and searches lock nothing.
 *
 * @param <V> the type of the values
 */
public final class PackedTree<V> extends PackedMap<V> {
  /** Makes an empty tree with the paper's thresholds. */
  public PackedTree() {
    this(Densities.PAPER);
  }

  /** Makes an empty tree with these thresholds. */
  public PackedTree(Densities densities) {
    super(new LockedArray(densities, new Work(), SENTINELS));
  }

  /** Makes an empty tree whose arrays are as short as they can be, from 4 slots. */
  public static <V> PackedTree<V> tiny() {
    return new PackedTree<>(Densities.TIGHT);
  }
}
