package org.moveright.exponential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.moveright.core.VebTree;

/** Looks into a tree that is at rest. */
final class Inspection {
  private final Promotion promotion;

  /** The root's level first. */
  private final List<List<Node>> levels = new ArrayList<>();

  private final List<String> faults = new ArrayList<>();

  Inspection(Node root, Promotion promotion) {
    this.promotion = promotion;
    Keyed first = root;
    while (first instanceof Node leftmost) {
      List<Node> level = new ArrayList<>();
      for (Node node = leftmost; node != null; node = node.right) {
        level.add(node);
        if (node.right != null && node.right.key <= node.key) {
          fault(node, "has a right link that does not lead right");
          break;
        }
      }
      levels.add(level);
      first = leftmost.vector[0];
    }
  }

  long nodeCount() {
    return levels.stream().mapToLong(List::size).sum();
  }

  List<NodeImage> image() {
    return levels.stream()
        .flatMap(List::stream)
        .map(node -> new NodeImage(node.level, node.key, node.vector.length, keysOf(node)))
        .toList();
  }

  List<String> faults() {
    List<Keyed> children = List.of(levels.get(0).get(0));
    for (List<Node> level : levels) {
      Node leftmost = level.get(0);
      if (leftmost.key != Long.MIN_VALUE || !children.equals(level)) {
        fault(leftmost, "does not begin a chain of exactly the children of the level above");
      }
      level.forEach(this::check);
      children = level.stream().flatMap(node -> entriesOf(node).stream()).toList();
    }
    Node lowest = levels.get(levels.size() - 1).get(0);
    if (lowest.level != 0) {
      fault(lowest, "has no first child");
    }
    return faults;
  }

  private void check(Node node) {
    List<Long> keys = keysOf(node);
    if (node.locked) {
      fault(node, "is locked");
    }
    if (Integer.bitCount(node.vector.length) != 1 || node.size() != keys.size()) {
      fault(node, "has a vector that is not a power of two long and filled from the left");
    }
    if (node.level > 0 && keys.indexOf(node.key) != 0) {
      fault(node, "does not begin with a child of its own key");
    }
    if (node.key != Long.MIN_VALUE && !promotion.promotes(node.key, node.level)) {
      fault(node, "begins at a key that is not promoted");
    }
    for (int slot = 0; slot < keys.size(); slot++) {
      long key = keys.get(slot);
      if (key < node.key || Node.leadsTo(node.right, key)) {
        fault(node, "holds " + key + ", which it does not own");
      }
      if (slot > 0 && key <= keys.get(slot - 1)) {
        fault(node, "holds " + key + " out of order");
      }
      if (key != node.key && promotion.promotes(key, node.level)) {
        fault(node, "was not split at " + key);
      }
    }
    for (int slot = 1; slot <= node.index.length; slot++) {
      long key = slot < keys.size() ? keys.get(slot) : Long.MAX_VALUE;
      if (node.index[VebTree.placeBefore(node.index, slot)] != key) {
        fault(node, "has an index that is wrong about slot " + slot);
      }
    }
  }

  private static List<Keyed> entriesOf(Node node) {
    return Arrays.stream(node.vector).filter(Objects::nonNull).toList();
  }

  private static List<Long> keysOf(Node node) {
    return entriesOf(node).stream().map(entry -> entry.key).toList();
  }

  private void fault(Node node, String what) {
    faults.add("the node from " + node.key + " on level " + node.level + " " + what);
  }
}
