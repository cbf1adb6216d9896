package org.moveright.bt;

/** The ways in which a BT-tree restructures. */
enum Kind {
  /** The root split, and the tree grew a level. */
  ROOT_SPLIT,
  LEAF_SPLIT,
  INNER_SPLIT,
  /** Two leaves merged into two. */
  LEAF_DISTRIBUTE,
  LEAF_MERGE,
  INNER_DISTRIBUTE,
  INNER_MERGE,
  /** The root's last two children merged, and became the root. */
  ROOT_COLLAPSE
}
