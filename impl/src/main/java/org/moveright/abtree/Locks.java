package org.moveright.abtree;

/** The locks of one rebalancing step. Closing gives up those that were taken. */
final class Locks implements AutoCloseable {
  private final Node[] nodes;
  private int taken;

  /** Takes nodes in the package's lock order. */
  Locks(Node... nodes) {
    this.nodes = nodes;
  }

  /** Locks every node, and says whether all are still in the tree. */
  boolean takeUnmarked() {
    boolean unmarked = true;
    for (Node node : nodes) {
      node.lock(); // LockNext
      taken++;
      unmarked &= !node.marked;
    }
    return unmarked;
  }

  @Override
  public void close() {
    unlockTaken(); // UnlockAll
  }

  private void unlockTaken() {
    while (taken > 0) {
      nodes[--taken].unlock();
    }
  }
}
