package org.moveright.greenbst;

import org.jspecify.annotations.Nullable;

/** An embedded tree with its place in the B-link tree: a level, a range and a right sibling. */
final class GNode extends EmbeddedTree {
  /** The distance from the leaves. */
  final int level;

  final long lowKey;

  /** The greatest key of the range. The paper's is one more, which would not fit in a long. */
  long highKey = Long.MAX_VALUE;

  @Nullable GNode nextRight;

  GNode(VebLayout layout, int level, long lowKey) {
    super(layout);
    this.level = level;
    this.lowKey = lowKey;
  }

  /** Makes the root that goes above a root that splits. */
  static GNode above(GNode left, GNode right) {
    GNode root = new GNode(left.layout, left.level + 1, left.lowKey);
    SortedEntries separator = new SortedEntries(1);
    separator.add(right.lowKey, right);
    root.links[0] = left;
    root.fill(separator, 0, 1);
    return root;
  }

  /** Says whether the key belongs further right. */
  boolean endsBefore(long key) {
    return highKey < key;
  }

  /** Returns the child that an inner GNode has for the key. A torn read may give null. */
  @Nullable GNode child(long key) {
    return (GNode) links[linkIndex(walk(key))];
  }

  /** Makes this GNode's next right sibling from the upper half of the entries. It is not linked. */
  GNode siblingFrom(SortedEntries entries) {
    int half = entries.size / 2;
    GNode sibling = new GNode(layout, level, entries.keys[half]);
    if (level == 0) {
      sibling.fill(entries, half, entries.size);
    } else {
      // The first separator moves up to the parent, and its child becomes the leftmost.
      sibling.links[0] = entries.links[half];
      sibling.fill(entries, half + 1, entries.size);
    }
    sibling.highKey = highKey;
    sibling.nextRight = nextRight;
    return sibling;
  }
}
