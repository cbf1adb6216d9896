package org.moveright.greenbst;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.moveright.greenbst.GNodeImage.BasicNode;

/** Looks over a tree at rest. It must end, and not throw, on a broken tree too. */
final class Inspection {
  /** The chain of each level, the root's first. */
  private final List<List<GNode>> levels = new ArrayList<>();

  Inspection(GNode root) {
    Set<GNode> seen = new LinkedHashSet<>();
    for (Object first = root; first instanceof GNode leftmost && !seen.contains(leftmost); ) {
      List<GNode> chain = new ArrayList<>();
      for (GNode node = leftmost; node != null && seen.add(node); node = node.nextRight) {
        chain.add(node);
      }
      levels.add(chain);
      first = leftmost.links[0];
    }
  }

  long nodeCount() {
    return levels.stream().mapToLong(List::size).sum();
  }

  /** GNodes are never merged, so the shape tells how many splits there have been. */
  Map<String, Long> restructurings() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      List<GNode> chain = levels.get(depth);
      boolean leaves = depth == levels.size() - 1;
      long rebalances = chain.stream().mapToLong(node -> node.rebalances).sum();
      counts.merge(leaves ? "rebalance" : "inner-rebalance", rebalances, Long::sum);
      counts.merge(leaves ? "leaf-split" : "inner-split", chain.size() - 1L, Long::sum);
    }
    counts.putIfAbsent("inner-rebalance", 0L);
    counts.putIfAbsent("inner-split", 0L);
    counts.put("root-growth", levels.size() - 1L);
    return Collections.unmodifiableMap(counts);
  }

  List<GNodeImage> image() {
    return levels.stream().flatMap(List::stream).map(Inspection::imageOf).toList();
  }

  private static GNodeImage imageOf(GNode node) {
    List<BasicNode> basicNodes = new ArrayList<>();
    collect(node, 0, node.links.length / 2, basicNodes);
    List<Integer> used =
        IntStream.range(0, node.links.length).filter(i -> node.links[i] != null).boxed().toList();
    return new GNodeImage(node.level, node.lowKey, node.highKey, List.copyOf(basicNodes), used);
  }

  private static void collect(GNode node, int slot, int index, List<BasicNode> into) {
    int step = Integer.lowestOneBit(index) / 2;
    int left = node.layout.child(slot, 0);
    int right = node.layout.child(slot, 1);
    if (step > 0 && node.keys[left] != node.keys[slot]) {
      collect(node, left, index - step, into);
    }
    into.add(new BasicNode(node.keys[slot], index, node.links[index] == null));
    if (step > 0 && node.keys[right] != node.keys[slot]) {
      collect(node, right, index + step, into);
    }
  }

  /** Definition 6.1, and what else holds at rest: no lock, and no separator still on its way. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    if (levels.get(0).size() > 1) {
      faults.add("the root has a sibling");
    }
    for (int depth = 0; depth < levels.size(); depth++) {
      List<GNode> children = new ArrayList<>();
      for (GNode node : levels.get(depth)) {
        List<String> own = new ArrayList<>();
        checkPlace(node, levels.size() - 1 - depth, own);
        checkEmbeddedTree(node, own);
        if (node.level > 0) {
          checkLinks(node, children, own);
        }
        own.forEach(fault -> faults.add(name(node) + " " + fault));
      }
      if (levels.get(depth).get(0).lowKey != Long.MIN_VALUE) {
        faults.add(name(levels.get(depth).get(0)) + " is leftmost, but has keys below it");
      }
      if (depth + 1 < levels.size() && !children.equals(levels.get(depth + 1))) {
        faults.add("the links at depth " + depth + " are not the chain of the level below");
      }
    }
    return faults;
  }

  private static void checkPlace(GNode node, int level, List<String> faults) {
    if (node.isLocked() || node.rev() % 2 != 0) {
      faults.add("is locked or has an odd rev");
    }
    if (node.level != level) {
      faults.add("lies on level " + level);
    }
    GNode right = node.nextRight;
    if (node.highKey < node.lowKey
        || node.highKey != (right == null ? Long.MAX_VALUE : right.lowKey - 1)) {
      faults.add("does not end where its right sibling begins");
    }
  }

  private static void checkEmbeddedTree(GNode node, List<String> faults) {
    GNodeImage image = imageOf(node);
    BasicNode previous = null;
    for (BasicNode basic : image.basicNodes()) {
      if (previous != null && previous.key() >= basic.key()) {
        faults.add("has key " + previous.key() + " on the left of " + basic.key());
      }
      if (basic.key() < node.lowKey || basic.key() > node.highKey) {
        faults.add("holds key " + basic.key() + ", which is outside its range");
      }
      previous = basic;
    }
    long unmarked = image.basicNodes().stream().filter(basic -> !basic.marked()).count();
    if (unmarked != node.live) {
      faults.add("counts " + node.live + " keys, but holds " + unmarked);
    }
    if (image.linkIndexes().size() != unmarked + (node.level == 0 ? 0 : 1)) {
      faults.add("has links at " + image.linkIndexes() + " for " + unmarked + " keys");
    }
  }

  private static void checkLinks(GNode node, List<GNode> children, List<String> faults) {
    List<BasicNode> separators = new ArrayList<>(imageOf(node).basicNodes());
    separators.add(0, new BasicNode(node.lowKey, 0, false));
    for (BasicNode separator : separators) {
      if (node.links[separator.index()] instanceof GNode child && child.lowKey == separator.key()) {
        children.add(child);
      } else {
        faults.add("does not link separator " + separator.key() + " to the child that it begins");
      }
    }
  }

  private static String name(GNode node) {
    return "the GNode for " + node.lowKey + ".." + node.highKey + " on level " + node.level;
  }
}
