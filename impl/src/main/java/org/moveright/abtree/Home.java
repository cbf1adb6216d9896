package org.moveright.abtree;

/** Where a tree's nodes live. Rebalancing drafts them on the heap, and asks for the rest here. */
interface Home {
  /** Keeps the drafts, and leaves old nodes to the collector. */
  Home HEAP = new Home() {};

  /** Returns a node that may be linked into the tree, for a draft and the drafts beneath it. */
  default Node admit(Node draft) {
    return draft;
  }

  /** Takes nodes that have left the tree. Searches may still be in them. */
  default void retire(Node... old) {}

  /** Throws if some thread has had to give up a repair, so that nobody waits for it. */
  default void requireSound() {}
}
