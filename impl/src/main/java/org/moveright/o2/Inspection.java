package org.moveright.o2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.core.NodeImage;

/** Checks a tree at rest, when its only violations are those that the queue knows of. */
final class Inspection {
  private final int minimum;
  private final long[] queued;
  private final List<String> faults = new ArrayList<>();
  private @Nullable Leaf lastLeaf;
  private int lastWeight;

  private Inspection(int minimum, long[] queued) {
    this.minimum = minimum;
    this.queued = queued;
  }

  static List<String> faults(Inner header, int minimum, long[] queued) {
    Inspection inspection = new Inspection(minimum, queued);
    if (header.isInUse() || header.right.weight != Node.BLACK) {
      inspection.faults.add("the header is locked, or the root is not black");
    }
    inspection.visit(header.right, header, Long.MIN_VALUE, Long.MAX_VALUE, 0);
    if (inspection.lastLeaf != null && inspection.lastLeaf.next != null) {
      inspection.faults.add("the last leaf has a next one");
    }
    return inspection.faults;
  }

  static long nodeCount(Node node) {
    return node instanceof Inner inner ? 1 + nodeCount(inner.left) + nodeCount(inner.right) : 1;
  }

  static IndexImage image(Node node) {
    if (node instanceof Inner inner) {
      return new IndexImage(
          inner.weight, List.of(inner.key), List.of(image(inner.left), image(inner.right)));
    }
    Leaf leaf = (Leaf) node;
    leaf.load();
    return new IndexImage(
        leaf.weight, Arrays.stream(leaf.keys(), 0, leaf.size).boxed().toList(), List.of());
  }

  static List<List<Long>> linkedLeaves(Node root, boolean ascending) {
    Node end = root;
    while (end instanceof Inner inner) {
      end = inner.child(!ascending);
    }
    List<List<Long>> leaves = new ArrayList<>();
    // The limit ends a walk round a cycle, with more leaves than the tree has.
    long limit = nodeCount(root);
    for (Leaf leaf = (Leaf) end; leaf != null && leaves.size() <= limit; ) {
      leaves.add(image(leaf).keys());
      leaf = ascending ? leaf.next : leaf.previous;
    }
    return leaves;
  }

  private void visit(Node node, Inner parent, long low, long high, int weightAbove) {
    List<String> found = new ArrayList<>();
    if (node.isInUse()) {
      found.add("is locked");
    }
    if (node.weight < (node instanceof Leaf ? Node.BLACK : Node.RED)) {
      found.add("has the weight " + node.weight);
    }
    if (node.violatesUnder(parent) && Arrays.stream(queued).noneMatch(k -> low <= k && k <= high)) {
      found.add("is out of balance, and no queued key leads to it");
    }
    int weight = weightAbove + node.weight;
    if (!(node instanceof Inner inner)) {
      checkPlace((Leaf) node, low, high, weight, found);
      checkEntries((Leaf) node, parent.isHeader() ? 0 : minimum, found);
    } else if (inner.key <= low || inner.key > high) {
      found.add("has a key out of range");
    } else {
      visit(inner.left, inner, low, inner.key - 1, weight);
      visit(inner.right, inner, inner.key, high, weight);
    }
    for (String fault : found) {
      faults.add(NodeImage.describe(node instanceof Leaf, low, high) + " " + fault);
    }
  }

  private void checkPlace(Leaf leaf, long low, long high, int weight, List<String> found) {
    if (leaf.lowKey != low || leaf.highKey != high) {
      found.add("is routed other keys than its own");
    }
    if (leaf.previous != lastLeaf || (lastLeaf != null && lastLeaf.next != leaf)) {
      found.add("is not linked both ways with the leaf before it");
    }
    if (lastLeaf != null && lastWeight != weight) {
      found.add("ends a path of another weight than the leaf before it");
    }
    lastLeaf = leaf;
    lastWeight = weight;
  }

  private static void checkEntries(Leaf leaf, int least, List<String> found) {
    leaf.load();
    if (leaf.size < least) {
      found.add("is less than half full");
    }
    for (int slot = 0; slot < leaf.keys().length; slot++) {
      if ((slot < leaf.size) != (leaf.value(slot) != null)) {
        found.add("has a key or a value without the other");
      } else if (slot < leaf.size && !leaf.covers(leaf.keys()[slot])) {
        found.add("has a key out of range");
      } else if (slot < leaf.size && slot > 0 && leaf.keys()[slot - 1] >= leaf.keys()[slot]) {
        found.add("has keys out of order");
      }
    }
  }
}
