package org.moveright.core;

import java.util.List;

/**
 * A copy of a B-tree's subtree, for checks that judge its shape by themselves.
 *
 * @param keys a leaf's keys in the order of its slots, or an inner node's routing keys
 * @param children none for a leaf
 * @param tagged whether the node is an extra level that awaits repair
 */
public record NodeImage(List<Long> keys, List<NodeImage> children, boolean tagged) {
  /** Names a node by its range, for a message. */
  public static String describe(boolean leaf, long lowKey, long highKey) {
    return "the %s for %s..%s"
        .formatted(
            leaf ? "leaf" : "inner node",
            lowKey == Long.MIN_VALUE ? "" : lowKey,
            highKey == Long.MAX_VALUE ? "" : highKey);
  }
}
