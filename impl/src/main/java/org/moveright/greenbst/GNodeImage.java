package org.moveright.greenbst;

import java.util.List;

/**
 * A copy of one GNode, for checks.
 *
 * @param level the distance from the leaves
 * @param lowKey the least key of its range
 * @param highKey the greatest key of its range
 * @param basicNodes its basic nodes from left to right, marked ones included
 * @param linkIndexes the places of {@code link[]} that are in use
 */
public record GNodeImage(
    int level, long lowKey, long highKey, List<BasicNode> basicNodes, List<Integer> linkIndexes) {
  /**
   * One node of the embedded tree.
   *
   * @param key its key
   * @param index its place from left to right, as {@link VebLayout} counts
   * @param marked whether the key is deleted
   */
  public record BasicNode(long key, int index, boolean marked) {}
}
