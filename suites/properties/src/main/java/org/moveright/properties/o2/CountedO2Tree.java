package org.moveright.properties.o2;

import java.util.List;
import org.moveright.harness.PrivateFields;
import org.moveright.o2.O2Tree;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.Update;
import org.moveright.properties.Watchdog;

/** A stepped tree whose rebalancing is held to a constant for each update, and amortized. */
final class CountedO2Tree {
  /** The constant is ours. Sorted inserts come to 2: one step that rotates, and one other. */
  static final int STEPS_A_LEAF_CHANGE = 3;

  private static final int QUEUE = 16;

  private final O2Tree<String> tree;
  private final int order;
  private final boolean prompt;
  private final Watchdog watchdog;
  private final String workload;
  private StepCounts counts;
  private long updates;
  private long mostRotations;
  private double mostStepsALeafChange;

  /**
   * A prompt tree is repaired after each update, and any other by the writers that fill its queue.
   * The order may be 1, which no constructor allows: each insert then splits, and each remove
   * merges, as in a relaxed red-black tree of single entries.
   */
  CountedO2Tree(int order, boolean prompt, String workload, Watchdog watchdog) {
    this.order = order;
    this.prompt = prompt;
    this.workload = workload;
    this.watchdog = watchdog;
    tree = O2Tree.stepped(Math.max(2, order), QUEUE);
    PrivateFields.write(PrivateFields.present(tree, "leaves"), "order", order);
    counts = StepCounts.of(tree);
  }

  /** Returns the steps that a prompt tree took for it. */
  long apply(Update update) {
    updates++;
    watchdog.watch(this::history, () -> make(update));
    StepCounts before = counts;
    if (prompt && !tree.problems().isEmpty()) {
      repair();
      mostRotations = Math.max(mostRotations, counts.rotations() - before.rotations());
    }
    return counts.steps() - before.steps();
  }

  private void make(Update update) {
    if (update.inserts()) {
      tree.put(update.key(), "value");
    } else {
      tree.remove(update.key());
    }
  }

  /** Returns the counts since the tree was empty, once its last problems are repaired. */
  StepCounts finish() {
    repair();
    if (mostRotations > 1) {
      throw new PropertyFailure(
          "too-many-rotations",
          "one update took " + mostRotations + " steps that rotate",
          history());
    }
    return counts;
  }

  private void repair() {
    watchdog.watch(this::history, () -> tree.problems().forEach(key -> tree.rebalanceStep()));
    counts = StepCounts.of(tree);
    if (counts.steps() > STEPS_A_LEAF_CHANGE * counts.leafChanges()) {
      throw new PropertyFailure(
          "not-amortized",
          counts.leafChanges() + " splits and merges took " + counts.steps() + " steps",
          history());
    }
    mostStepsALeafChange =
        Math.max(mostStepsALeafChange, (double) counts.steps() / Math.max(1, counts.leafChanges()));
  }

  double mostStepsALeafChange() {
    return mostStepsALeafChange;
  }

  long updates() {
    return updates;
  }

  List<String> history() {
    return List.of(
        "An empty tree of order %d took %d updates: %s.".formatted(order, updates, workload),
        prompt
            ? "It was repaired after each."
            : "Its writers repaired it when its queue was full.");
  }
}
