package org.moveright.properties.o2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.moveright.o2.O2Tree;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.Watchdog;

/** A stepped tree that is judged after each call. */
final class WatchedO2Tree {
  private static final int CALLS_SHOWN = 40;
  private static final int LEAVES_DRAWN = 24;

  final O2Tree<String> tree;
  final NavigableSet<Long> keys = new TreeSet<>();
  private final int order;
  private final int capacity;
  private final Watchdog watchdog;
  private final List<SteppedCall> made = new ArrayList<>();
  private boolean hasRemoved;
  private O2Shape shape;

  WatchedO2Tree(int order, int capacity, Watchdog watchdog) {
    this.order = order;
    this.capacity = capacity;
    this.watchdog = watchdog;
    tree = O2Tree.stepped(order, capacity);
    shape = new O2Shape(tree.image());
  }

  /** Returns the shape that was last judged. */
  O2Shape shape() {
    return shape;
  }

  void apply(SteppedCall move) {
    List<List<Long>> before = shape.leaves;
    boolean overflows =
        move.kind() == SteppedCall.Kind.PUT
            && !keys.contains(move.key())
            && shape.leafOf(move.key()).size() == order;
    applyUnjudged(move);
    judge();
    // There is one router fewer than there are leaves.
    if (shape.leaves.size() > before.size() + (overflows ? 1 : 0)) {
      throw violation("needless-router", move + " added a router that no overflow called for");
    }
    if (move.kind() == SteppedCall.Kind.STEP && !shape.leaves.equals(before)) {
      throw violation("leaves-changed", "a step changed the leaves, which were " + before);
    }
  }

  /** Looks only at the queue, for a tree that is too large to copy each time. */
  void applyUnjudged(SteppedCall move) {
    made.add(move);
    try {
      watchdog.watch(this::history, () -> make(move));
    } catch (RuntimeException e) {
      throw PropertyFailure.thrown(move.toString(), e, history());
    }
    int queued = tree.problems().size();
    if (queued > capacity) {
      throw violation("queue-overflow", queued + " problems wait in a queue of " + capacity);
    }
  }

  private void make(SteppedCall move) {
    switch (move.kind()) {
      case PUT -> {
        tree.put(move.key(), "value");
        keys.add(move.key());
      }
      case REMOVE -> {
        tree.remove(move.key());
        hasRemoved |= keys.remove(move.key());
      }
      case STEP -> tree.rebalanceStep();
    }
  }

  /** Steps until the queue is empty. Each step must take one key off it. */
  void drain() {
    for (int left = tree.problems().size(); left > 0; left--) {
      apply(SteppedCall.STEP);
    }
    if (!tree.problems().isEmpty()) {
      throw violation("never-drained", "a step for each problem did not empty the queue");
    }
  }

  void judge() {
    shape = new O2Shape(tree.image());
    O2Shape.Fault fault = shape.fault(order, tree.problems()).orElse(null);
    if (fault != null) {
      throw violation(fault.property(), fault.summary());
    }
    if (!shape.leaves.stream().flatMap(List::stream).toList().equals(List.copyOf(keys))) {
      throw violation(
          "wrong-keys", "the leaves do not hold the keys that were put and not removed");
    }
    List<List<Long>> backwards = new ArrayList<>(tree.linkedLeaves(false));
    Collections.reverse(backwards);
    if (!tree.linkedLeaves(true).equals(shape.leaves) || !backwards.equals(shape.leaves)) {
      throw violation(
          "broken-links", "the links do not lead through the leaves in both directions");
    }
    if (!hasRemoved && shape.staleRouter().isPresent()) {
      throw violation("router-not-least", "a router is not the least key of the leaf after it");
    }
  }

  /** Tells of the calls so far, and of the tree as it is now. */
  PropertyFailure violation(String property, String summary) {
    List<String> lines = history();
    O2Shape now = new O2Shape(tree.image());
    if (now.leaves.size() <= LEAVES_DRAWN) {
      lines.addAll(now.picture());
    }
    lines.add("The queue holds " + tree.problems() + ".");
    return new PropertyFailure(property, summary, lines);
  }

  private List<String> history() {
    List<String> lines = new ArrayList<>();
    lines.add("An empty tree has the order " + order + ", and a queue of " + capacity + ".");
    int skipped = Math.max(0, made.size() - CALLS_SHOWN);
    if (skipped > 0) {
      lines.add("After " + skipped + " calls:");
    }
    for (int i = skipped; i < made.size(); i += 8) {
      List<SteppedCall> row = made.subList(i, Math.min(i + 8, made.size()));
      lines.add("  " + String.join(" ", row.stream().map(SteppedCall::toString).toList()));
    }
    return lines;
  }
}
