package org.moveright.exponential;

/**
 * What the tree counts, and the engines aim at. A shift or a split counts only if it moves an older
 * entry. Ascending inserts never do, and a race against one would leave a reader nothing to miss.
 * The first split on each level also grows the root.
 */
enum Restructuring {
  LEAF_SPLIT,
  SHIFT,
  VECTOR_GROWTH,
  INNER_SPLIT
}
