package org.moveright.abtree;

/** The ways in which an (a,b)-tree restructures. */
enum Kind {
  /** The root was a leaf, and split. */
  ROOT_SPLIT,
  /** Any other leaf split, under a tag. */
  LEAF_SPLIT,
  /** A tagged node's children joined its parent's. */
  TAG_ABSORBED,
  /** They did not fit, so the parent split. */
  INNER_SPLIT,
  LEAF_DISTRIBUTE,
  LEAF_MERGE,
  INNER_DISTRIBUTE,
  INNER_MERGE,
  /** The root's last two children merged, and became the root. */
  ROOT_COLLAPSE
}
