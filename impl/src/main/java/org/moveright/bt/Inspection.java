package org.moveright.bt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moveright.core.NodeImage;

/** Checks a tree at rest, when each call has gone down its path again and left it balanced. */
final class Inspection {
  private final int capacity;
  private final List<String> faults = new ArrayList<>();
  private int leafDepth = -1;

  private Inspection(int capacity) {
    this.capacity = capacity;
  }

  static List<String> faults(Inner header, RealLock lock, int capacity) {
    Inspection inspection = new Inspection(capacity);
    if (lock.isLocked() || lock.rev() % 2 != 0 || header.rev() % 2 != 0) {
      inspection.faults.add("the real lock is held, or the header is claimed");
    }
    inspection.visit(header.children[0], Long.MIN_VALUE, Long.MAX_VALUE, 0);
    return inspection.faults;
  }

  static long nodeCount(Node node) {
    return node instanceof Inner inner
        ? 1 + Arrays.stream(inner.children).mapToLong(Inspection::nodeCount).sum()
        : 1;
  }

  static NodeImage image(Node node) {
    return node instanceof Inner inner
        ? new NodeImage(
            Arrays.stream(inner.keys).boxed().toList(),
            Arrays.stream(inner.children).map(Inspection::image).toList(),
            false)
        : new NodeImage(keysOf((Leaf) node), List.of(), false);
  }

  private static List<Long> keysOf(Leaf leaf) {
    return IntStream.range(0, leaf.keys.length)
        .filter(slot -> leaf.values[slot] != null)
        .mapToObj(slot -> leaf.keys[slot])
        .toList();
  }

  private void visit(Node node, long low, long high, int depth) {
    List<String> found = new ArrayList<>();
    if (node.rev() % 2 != 0) {
      found.add("is claimed");
    }
    int least = (depth > 0 ? 1 : 0) + Balancing.SMALL;
    if (node instanceof Inner inner) {
      if (inner.size() < least || inner.size() >= capacity) {
        found.add("has " + inner.size() + " children");
      }
      for (int i = 0; i < inner.size(); i++) {
        long from = i == 0 ? low : inner.keys[i - 1];
        long to = i == inner.keys.length ? high : inner.keys[i] - 1;
        if (from > to) {
          found.add("has routing keys out of order");
        }
        visit(inner.children[i], from, to, depth + 1);
      }
    } else {
      found.addAll(faultsOf((Leaf) node, low, high, depth));
    }
    for (String fault : found) {
      faults.add(NodeImage.describe(node instanceof Leaf, low, high) + " " + fault);
    }
  }

  private List<String> faultsOf(Leaf leaf, long low, long high, int depth) {
    List<String> found = new ArrayList<>();
    List<Long> keys = keysOf(leaf);
    if (leafDepth >= 0 && leafDepth != depth) {
      found.add("lies at another depth than the leaf before it");
    }
    leafDepth = depth;
    if (keys.size() != leaf.size() || (depth > 0 && keys.size() < Balancing.SMALL)) {
      found.add("has %d keys, and a size of %d".formatted(keys.size(), leaf.size()));
    }
    if (keys.stream().anyMatch(key -> key < low || key > high)) {
      found.add("has a key out of range");
    }
    if (keys.stream().distinct().count() < keys.size()) {
      found.add("has a key twice");
    }
    return found;
  }
}
