package org.moveright.abtree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.moveright.core.NodeImage;

/** Checks a tree at rest, when every repair is done and it is a strict (a,b)-tree. */
final class Inspection {
  private final Sizes sizes;
  private final List<String> faults = new ArrayList<>();
  private final Set<Integer> leafDepths = new TreeSet<>();

  private Inspection(Sizes sizes) {
    this.sizes = sizes;
  }

  static List<String> faults(Internal entry, Sizes sizes) {
    Inspection inspection = new Inspection(sizes);
    if (entry.isInUse() || entry.marked) {
      inspection.faults.add("the entry node is locked or marked");
    }
    inspection.visit(entry.child(0), Long.MIN_VALUE, Long.MAX_VALUE, 0);
    if (inspection.leafDepths.size() > 1) {
      inspection.faults.add("leaves lie at the depths " + inspection.leafDepths);
    }
    return inspection.faults;
  }

  static long nodeCount(Node node) {
    return node instanceof Internal inner
        ? 1 + inner.children().stream().mapToLong(Inspection::nodeCount).sum()
        : 1;
  }

  static NodeImage image(Node node) {
    if (node instanceof Internal inner) {
      return new NodeImage(
          Arrays.stream(inner.keys).boxed().toList(),
          inner.children().stream().map(Inspection::image).toList(),
          inner.isTagged());
    }
    return new NodeImage(Arrays.stream(((Leaf) node).keys()).boxed().toList(), List.of(), false);
  }

  private void visit(Node node, long low, long high, int depth) {
    require(node.lowKey == low && node.highKey == high, node, "is routed other keys than its own");
    require(!node.isInUse(), node, "is locked");
    require(!node.marked, node, "is marked, but in the tree");
    require(!node.isTagged(), node, "is tagged");
    require(node.size() <= sizes.b(), node, "is larger than b");
    int least = depth > 0 ? sizes.a() : node instanceof Leaf ? 0 : 2;
    require(node.size() >= least, node, "is underfull");
    if (node instanceof Internal inner) {
      for (int i = 0; i < inner.size(); i++) {
        long from = i == 0 ? low : inner.keys[i - 1];
        long to = i == inner.keys.length ? high : inner.keys[i] - 1;
        require(from <= to, node, "has routing keys out of order");
        visit(inner.child(i), from, to, depth + 1);
      }
    } else {
      leafDepths.add(depth);
      visitSlots((Leaf) node);
    }
  }

  private void visitSlots(Leaf leaf) {
    require(!Leaf.isOdd(leaf.version()), leaf, "has an odd version");
    Set<Long> seen = new HashSet<>();
    require(leaf.used == leaf.filledSlots(), leaf, "has a key or a value without the other");
    for (long key : leaf.keys()) {
      require(leaf.lowKey <= key && key <= leaf.highKey, leaf, "has a key out of range");
      require(seen.add(key), leaf, "has a key twice");
      require(leaf.slotOf(key) != Leaf.ABSENT, leaf, "has a key that a search does not find");
    }
  }

  private void require(boolean holds, Node node, String fault) {
    if (!holds) {
      faults.add(NodeImage.describe(node instanceof Leaf, node.lowKey, node.highKey) + " " + fault);
    }
  }
}
