package org.moveright.packed;

/**
 * The packed-memory tree of §5. It has no lock: a thread that finds another's insert, move or
 * resize under way finishes it.
 *
 * @param <V> the type of the values
 */
public final class LockFreePackedTree<V> extends PackedMap<V> {
  /** Makes an empty tree with the paper's thresholds. */
  public LockFreePackedTree() {
    this(Densities.PAPER);
  }

  /** Makes an empty tree with these thresholds. */
  public LockFreePackedTree(Densities densities) {
    super(new MarkedArray(densities, new Work(), SENTINELS));
  }

  /** Makes an empty tree whose arrays are as short as they can be, from 4 slots. */
  public static <V> LockFreePackedTree<V> tiny() {
    return new LockFreePackedTree<>(Densities.TIGHT);
  }
}
