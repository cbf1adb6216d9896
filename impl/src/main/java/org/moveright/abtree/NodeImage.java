package org.moveright.abtree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A copy of a subtree, for checks that judge its shape by themselves.
 *
 * @param keys a leaf's keys in the order of its slots, or an inner node's routing keys
 * @param children none for a leaf
 * @param tagged whether the node is tagged
 */
public record NodeImage(List<Long> keys, List<NodeImage> children, boolean tagged) {
  static NodeImage of(Node node) {
    if (node instanceof Internal inner) {
      return new NodeImage(
          Arrays.stream(inner.keys).boxed().toList(),
          inner.children().stream().map(NodeImage::of).toList(),
          inner.isTagged());
    }
    Leaf leaf = (Leaf) node;
    return new NodeImage(
        IntStream.range(0, leaf.keys.length)
            .filter(slot -> (leaf.used & (1L << slot)) != 0)
            .mapToObj(slot -> leaf.keys[slot])
            .toList(),
        List.of(),
        false);
  }
}
