package org.moveright.o2;

import java.util.OptionalLong;
import org.moveright.core.Tally;

/**
 * What an update does to a leaf that overflows or underflows. The window ends at that leaf, and
 * holds its parent and any grandparent. Nothing in it has been upgraded yet. Each method returns a
 * key whose path needs repair, if there is one.
 */
final class Leaves {
  final int order;
  private final Tally<Kind> tally;

  Leaves(int order, Tally<Kind> tally) {
    this.order = order;
    this.tally = tally;
  }

  /** The least size of a leaf that is not the root. */
  int minimum() {
    return (order + 1) / 2;
  }

  /** Algorithm 2's {@code splitInsert}. */
  OptionalLong splitInsert(Window window, Leaf leaf, int slot, long key, Object value) {
    Inner parent = window.above(1);
    Leaf right = window.takeNew(leaf.newLeaf());
    right.load();
    Inner router = new Inner(leaf, key, right);
    leaf.announce(key, value);
    parent.upgrade(); // Upgrade
    leaf.upgrade(); // Upgrade
    { // Write
      boolean goesLeft = ~slot < minimum();
      leaf.shareWith(right, goesLeft ? minimum() - 1 : minimum());
      Leaf home = goesLeft ? leaf : right;
      home.store(home.search(key), key, value);
      right.highKey = leaf.highKey;
      separate(leaf, right);
      // Only now, since a scan can reach the new leaf by these links.
      right.linkTo(leaf.next);
      leaf.linkTo(right);
    }
    router.key = right.lowKey;
    parent.weigh(router, leaf.weight - 1);
    leaf.weight = Node.BLACK;
    parent.replace(leaf, router); // Link
    tally.add(Kind.LEAF_SPLIT);
    return router.violatesUnder(parent) ? OptionalLong.of(key) : OptionalLong.empty();
  }

  /** Algorithm 3's removal from a leaf that has no key to spare. */
  OptionalLong removeAndRefill(Window window, Leaf leaf, int slot, long key) {
    Inner grandparent = window.above(2);
    Inner parent = window.above(1);
    boolean onRight = parent.right == leaf;
    grandparent.upgrade(); // Upgrade
    parent.upgrade(); // Upgrade
    leaf.upgrade(); // Upgrade
    // The neighbour is the sibling's nearest leaf. Upgrading all the way down to it drives out the
    // searches that the parent has already sent there, for keys that are about to move.
    Inner holder = parent;
    Node node = parent.siblingOf(leaf);
    boolean violated = false;
    while (true) {
      window.take(node);
      node.upgrade(); // Upgrade
      violated |= node.violatesUnder(holder);
      if (!(node instanceof Inner inner)) {
        break;
      }
      holder = inner;
      node = inner.child(onRight);
    }
    Leaf neighbour = (Leaf) node;
    neighbour.load();
    leaf.announce(key, null);
    Leaf left = onRight ? neighbour : leaf;
    Leaf right = onRight ? leaf : neighbour;
    boolean borrows = neighbour.size > minimum();
    { // Write
      leaf.store(slot, key, null);
      if (borrows) {
        left.shareWith(right, (left.size + right.size) / 2);
        separate(left, right);
      } else {
        merge(left, right);
      }
    }
    if (borrows) {
      parent.key = right.lowKey; // Link
      tally.add(Kind.LEAF_BORROW);
      // A queued key may have been one of those that moved, and no longer lead to its violation.
      return violated ? OptionalLong.of(neighbour.lowKey) : OptionalLong.empty();
    }
    // The merged leaf takes the neighbour's place, and the sibling takes the parent's.
    Node sibling;
    { // Link
      left.weight = neighbour.weight;
      holder.replace(neighbour, left);
      sibling = parent.child(!onRight);
      grandparent.weigh(sibling, sibling.weight + parent.weight);
      grandparent.replace(parent, sibling);
    }
    tally.add(Kind.LEAF_MERGE);
    return sibling.weight == Node.BLACK ? OptionalLong.empty() : OptionalLong.of(key);
  }

  /** The left leaf stays, because the links to it are guarded by a leaf that is not locked. */
  private static void merge(Leaf left, Leaf right) {
    left.shareWith(right, left.size + right.size);
    left.highKey = right.highKey;
    left.linkTo(right.next);
    right.lowKey = Long.MAX_VALUE;
    right.highKey = Long.MIN_VALUE;
  }

  /** Draws the boundary between two leaves at the right one's least key. */
  private static void separate(Leaf left, Leaf right) {
    right.lowKey = right.keys()[0];
    left.highKey = right.lowKey - 1;
  }
}
