package org.moveright.o2;

import org.moveright.core.Tally;

/**
 * The steps of a chromatic tree, after Nurmi and Soisalon-Soininen and Boyar and Larsen. Each mends
 * the highest violation on a path, or moves it up that path, and keeps every path's weight.
 */
final class Balancing {
  /** A step reads the weights of a node, its parent and its grandparent, so it holds one more. */
  private static final int SPAN = 4;

  private final Inner header;
  private final Tally<Kind> tally;

  Balancing(Inner header, Tally<Kind> tally) {
    this.header = header;
    this.tally = tally;
  }

  /** Takes steps until the key's path has no violation. The caller holds no lock. */
  void repair(long key) {
    while (step(key)) {}
  }

  private boolean step(long key) {
    try (Window window = new Window(header, SPAN)) {
      Node node;
      do {
        node = window.down(key);
        if (node.violatesUnder(window.above(1))) {
          if (node.isRed()) {
            mendRed(window.above(3), window.above(2), window.above(1), (Inner) node);
          } else {
            mendOverweight(window, node);
          }
          return true;
        }
      } while (node instanceof Inner);
      return false;
    }
  }

  /** The node and its parent are red, and the grandparent is black. All four are held. */
  private void mendRed(Inner holder, Inner grandparent, Inner parent, Inner node) {
    Node uncle = grandparent.siblingOf(parent);
    if (uncle.isRed()) {
      parent.weight = Node.BLACK;
      uncle.weight = Node.BLACK;
      holder.weigh(grandparent, Node.RED);
      tally.add(Kind.BLACKING);
    } else if ((grandparent.right == parent) == (parent.right == node)) {
      rotate(holder, grandparent, parent);
      tally.add(Kind.ROTATION);
    } else {
      rotateTwice(holder, grandparent, parent, node);
      tally.add(Kind.DOUBLE_ROTATION);
    }
  }

  private void mendOverweight(Window window, Node node) {
    Inner holder = window.above(2);
    Inner parent = window.above(1);
    if (!parent.siblingOf(node).isRed()) {
      lighten(window, holder, parent, node);
      return;
    }
    Inner sibling = window.take((Inner) parent.siblingOf(node));
    Node nephew = sibling.child(parent.right == node);
    if (parent.isRed()) {
      mendRed(window.above(3), holder, parent, sibling);
    } else if (nephew.isRed()) {
      mendRed(holder, parent, sibling, window.take((Inner) nephew));
    } else {
      // Both under the same locks. Alone, the rotation could be undone by another thread's.
      rotate(holder, parent, sibling);
      lighten(window, sibling, parent, node);
    }
  }

  /** Takes one from an overweight node whose sibling is not red. */
  private void lighten(Window window, Inner holder, Inner parent, Node node) {
    boolean onRight = parent.right == node;
    Node sibling = parent.siblingOf(node);
    // A black sibling is no leaf, since its paths weigh as much as the node's.
    if (sibling.weight == Node.BLACK) {
      Inner inner = window.take((Inner) sibling);
      Node far = inner.child(!onRight);
      Node near = inner.child(onRight);
      if (far.isRed() || near.isRed()) {
        if (far.isRed()) {
          rotate(holder, parent, inner);
          far.weight = Node.BLACK;
        } else {
          rotateTwice(holder, parent, inner, window.take((Inner) near));
          inner.weight = Node.BLACK;
        }
        node.weight--;
        tally.add(Kind.WEIGHT_ROTATION);
        return;
      }
    }
    node.weight--;
    sibling.weight--;
    holder.weigh(parent, parent.weight + 1);
    tally.add(Kind.WEIGHT_PUSH);
  }

  /** Lifts a grandchild of {@code top} into its place. */
  private static void rotateTwice(Inner holder, Inner top, Inner child, Inner grandchild) {
    // First, because no node may be upgraded after its descendants.
    upgradeOnce(holder);
    rotate(top, child, grandchild);
    rotate(holder, top, grandchild);
  }

  /** Lifts a child of {@code top} into its place. The two exchange their weights. */
  private static void rotate(Inner holder, Inner top, Inner child) {
    upgradeOnce(holder);
    upgradeOnce(top);
    upgradeOnce(child);
    { // Rotate
      Node between = child.child(top.left == child);
      top.replace(child, between);
      child.replace(between, top);
      holder.replace(top, child);
    }
    int weight = top.weight;
    top.weight = child.weight;
    child.weight = weight;
  }

  /** A second rotation under the same locks finds some of its nodes upgraded. */
  private static void upgradeOnce(Inner node) {
    if (!node.isUpgraded()) {
      node.upgrade(); // Upgrade
    }
  }
}
