package org.moveright.properties.o2;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.moveright.o2.IndexImage;

/** What can be told of an O2-tree from a copy of its nodes. */
final class O2Shape {
  /** A property that fails, and how. */
  record Fault(String property, String summary) {}

  final List<List<Long>> leaves = new ArrayList<>();
  private final IndexImage root;

  /** In order, so each stands between the leaf of its own index and the next. */
  private final List<Long> routers = new ArrayList<>();

  private final Set<Integer> pathWeights = new HashSet<>();
  private boolean hasTooLightANode;
  private int violations;
  private int height;

  O2Shape(IndexImage root) {
    this.root = root;
    walk(root, 1, 0, 0);
  }

  private void walk(IndexImage node, int parentWeight, int weightAbove, int depth) {
    boolean isLeaf = node.children().isEmpty();
    int weight = weightAbove + node.weight();
    hasTooLightANode |= node.weight() < (isLeaf ? 1 : 0);
    violations += violates(node, parentWeight) ? 1 : 0;
    if (isLeaf) {
      leaves.add(node.keys());
      pathWeights.add(weight);
      height = Math.max(height, depth);
    } else {
      walk(node.children().get(0), node.weight(), weight, depth + 1);
      routers.add(node.keys().get(0));
      walk(node.children().get(1), node.weight(), weight, depth + 1);
    }
  }

  private static boolean violates(IndexImage node, int parentWeight) {
    return node.weight() > 1 || node.weight() + parentWeight == 0;
  }

  /** Counts the routers on the longest path. */
  int height() {
    return height;
  }

  /** Returns the keys of the leaf to which this key is routed. */
  List<Long> leafOf(long key) {
    return leaves.get((int) routers.stream().filter(router -> router <= key).count());
  }

  int violations() {
    return violations;
  }

  /** Says whether the height is at most 2 log₂ of the number of leaves, and so much more. */
  boolean isLow(int slack) {
    return Math.pow(2, height - slack) <= (double) leaves.size() * leaves.size();
  }

  /** Judges a tree at rest. With no key queued, one that passes is a red-black tree. */
  Optional<Fault> fault(int order, List<Long> queued) {
    int least = leaves.size() == 1 ? 0 : (int) Math.ceil(order / 2.0);
    if (leaves.stream().anyMatch(leaf -> leaf.size() < least || leaf.size() > order)) {
      return fault("leaf-size", "a leaf does not have from " + least + " to " + order + " keys");
    }
    if (!isRouted()) {
      return fault("misrouted", "the keys of the leaves and routers are out of order");
    }
    if (root.weight() != 1 || hasTooLightANode) {
      return fault("wrong-colour", "the root is not black, a leaf is red, or a weight is negative");
    }
    if (pathWeights.size() > 1) {
      return fault("unequal-paths", "two paths from the root have different weights");
    }
    if (violationsOnPaths(root, 1, queued) < violations) {
      return fault("lost-violation", "no queued key leads to a node that is out of balance");
    }
    if (queued.isEmpty() && !isLow(0)) {
      return fault("too-high", height + " routers lie above one of " + leaves.size() + " leaves");
    }
    return Optional.empty();
  }

  private static Optional<Fault> fault(String property, String summary) {
    return Optional.of(new Fault(property, summary));
  }

  private boolean isRouted() {
    for (int i = 0; i < leaves.size(); i++) {
      List<Long> keys = leaves.get(i);
      for (int slot = 0; slot < keys.size(); slot++) {
        long key = keys.get(slot);
        if ((slot > 0 && key <= keys.get(slot - 1))
            || (i > 0 && key < routers.get(i - 1))
            || (i < routers.size() && key >= routers.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  private static int violationsOnPaths(IndexImage node, int parentWeight, List<Long> keys) {
    if (keys.isEmpty()) {
      return 0;
    }
    int found = violates(node, parentWeight) ? 1 : 0;
    for (int side = 0; side < node.children().size(); side++) {
      boolean left = side == 0;
      List<Long> sent = keys.stream().filter(key -> (key < node.keys().get(0)) == left).toList();
      found += violationsOnPaths(node.children().get(side), node.weight(), sent);
    }
    return found;
  }

  /** Finds a router that is not the least key of the leaf after it, against property (i). */
  Optional<Long> staleRouter() {
    for (int i = 0; i < routers.size(); i++) {
      if (!routers.get(i).equals(leaves.get(i + 1).get(0))) {
        return Optional.of(routers.get(i));
      }
    }
    return Optional.empty();
  }

  /** Draws the tree, with a legend. */
  List<String> picture() {
    return List.of(
        "The tree is " + draw(root),
        "[..] is a leaf, (left key right) a router, r marks red, and *2 a weight of 2.");
  }

  private static String draw(IndexImage node) {
    String mark = node.weight() == 0 ? "r" : node.weight() == 1 ? "" : "*" + node.weight();
    List<IndexImage> children = node.children();
    return children.isEmpty()
        ? node.keys() + mark
        : "(%s %d %s)%s"
            .formatted(draw(children.get(0)), node.keys().get(0), draw(children.get(1)), mark);
  }
}
