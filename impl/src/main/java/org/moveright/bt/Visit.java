package org.moveright.bt;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A node that a section has opened. Its visits are its read set, and also its path.
 *
 * @param rev the node's revision at that time
 * @param before the visit before this one, which on the way down is the parent's
 */
record Visit(Node node, long rev, @Nullable Visit before) {
  Visit up() {
    return requireNonNull(before);
  }

  Inner inner() {
    return (Inner) node;
  }

  boolean isRoot() {
    return up().before == null;
  }

  /** Returns the least key of the node's range, given any key in it. */
  long lowKey(long key) {
    for (Visit above = before; above != null; above = above.before) {
      int index = above.inner().indexOf(key);
      if (index > 0) {
        return above.inner().keys[index - 1];
      }
    }
    return Long.MIN_VALUE;
  }

  /** Returns the greatest key of the node's range, given any key in it. */
  long highKey(long key) {
    for (Visit above = before; above != null; above = above.before) {
      int index = above.inner().indexOf(key);
      if (index < above.inner().keys.length) {
        return above.inner().keys[index] - 1;
      }
    }
    return Long.MAX_VALUE;
  }
}
