package org.moveright.o2;

/** The ways in which an O2-tree restructures. */
enum Kind {
  LEAF_SPLIT,
  LEAF_BORROW,
  LEAF_MERGE,
  /** A black node passed its weight to its two red children. */
  BLACKING,
  /** A red parent rose above its own parent. */
  ROTATION,
  /** A red child rose two levels. */
  DOUBLE_ROTATION,
  /** An overweight node and its sibling each passed one to their parent. */
  WEIGHT_PUSH,
  /** An overweight node sank beneath its sibling or nephew, and lost one. */
  WEIGHT_ROTATION
}
