package org.moveright.properties.o2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.Update;
import org.moveright.properties.Watchdog;

/** {@code o2-tree/rebalancing-steps}. */
final class RebalancingStepsProbe {
  private static final List<Integer> ORDERS = List.of(4, 128);

  /** A repair that climbs less far does not tell a constant from a logarithm. */
  private static final int CLIMB_NEEDED = 8;

  /** The lowest routers may absorb the undoing of a few inserts. */
  private static final int MOST_REDONE = 4;

  private final Watchdog watchdog = Watchdog.ofLoneThread();
  private final List<CountedO2Tree> trees = new ArrayList<>();
  private final List<String> witnesses = new ArrayList<>();

  Finding run(int keys) throws InterruptedException, ExecutionException {
    return watchdog.guard(() -> check(keys));
  }

  private Finding check(int keys) {
    long climb = seesaw(keys);
    Map<String, List<Update>> workloads = new LinkedHashMap<>();
    workloads.put("random keys, 70% inserts", random(2 * keys));
    workloads.put("ascending keys, put and then removed", sorted(keys, 1));
    workloads.put("descending keys, put and then removed", sorted(keys, -1));
    for (Map.Entry<String, List<Update>> workload : workloads.entrySet()) {
      for (boolean prompt : List.of(true, false)) {
        if (!compare(workload.getKey(), workload.getValue(), prompt)) {
          return new Finding.Inconclusive("the tree of single entries did not split and merge");
        }
      }
    }
    if (climb < CLIMB_NEEDED) {
      return new Finding.Inconclusive("no repair took " + CLIMB_NEEDED + " steps");
    }
    witnesses.add("a repair took " + climb + " steps, and its update was then undone and redone");
    long updates = trees.stream().mapToLong(CountedO2Tree::updates).sum();
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "1 thread, orders %s against 1, %,d keys, %,d updates: at most %.2f steps a split or merge, of %d allowed",
            ORDERS,
            keys,
            updates,
            trees.stream().mapToDouble(CountedO2Tree::mostStepsALeafChange).max().orElseThrow(),
            CountedO2Tree.STEPS_A_LEAF_CHANGE),
        Map.of("keys", (long) keys, "updates", updates),
        witnesses);
  }

  /**
   * Puts ascending keys, and after each insert that was dearer than all before it, undoes and
   * redoes the latest many times. Returns the steps of the dearest. That would cost a logarithm
   * each time, if a remove undid the repair.
   */
  private long seesaw(int keys) {
    CountedO2Tree tree = tree(1, true, "ascending keys, the dearest removed and put again");
    long dearest = 0;
    for (int key = 1; key <= keys; key++) {
      long steps = tree.apply(new Update(true, key));
      if (steps > dearest) {
        dearest = steps;
        for (int again = 0; again < key; again++) {
          redo(tree, key, 1 + again * MOST_REDONE / key);
        }
      }
    }
    tree.finish();
    return dearest;
  }

  /** Removes so many of the greatest keys, and puts them again. */
  private static void redo(CountedO2Tree tree, int greatest, int count) {
    for (int back = 0; back < count; back++) {
      tree.apply(new Update(false, greatest - back));
    }
    for (int back = count - 1; back >= 0; back--) {
      tree.apply(new Update(true, greatest - back));
    }
  }

  /** Returns false if there is nothing sound to compare with. */
  private boolean compare(String name, List<Update> updates, boolean prompt) {
    StepCounts single = play(tree(1, prompt, name), updates);
    // Only the first insert and the last remove find the tree with one leaf.
    if (single.leafChanges() < updates.size() - 2 || single.rotations() == 0) {
      return false;
    }
    List<Long> steps = new ArrayList<>();
    for (int order : ORDERS) {
      CountedO2Tree tree = tree(order, prompt, name);
      long taken = play(tree, updates).steps();
      // A leaf stands for order/2 entries or more, and half of that gain must show.
      if (taken * order >= 4 * single.steps()) {
        throw new PropertyFailure(
            "too-many-steps",
            "a tree of order %d took %d steps, and one of single entries %d"
                .formatted(order, taken, single.steps()),
            tree.history());
      }
      steps.add(taken);
    }
    witnesses.add(
        "%s, repaired %s: %s steps against %d"
            .formatted(name, prompt ? "at once" : "late", steps, single.steps()));
    return true;
  }

  private CountedO2Tree tree(int order, boolean prompt, String workload) {
    CountedO2Tree tree = new CountedO2Tree(order, prompt, workload, watchdog);
    trees.add(tree);
    return tree;
  }

  private static StepCounts play(CountedO2Tree tree, List<Update> updates) {
    updates.forEach(tree::apply);
    return tree.finish();
  }

  private static List<Update> sorted(int keys, int direction) {
    return IntStream.range(0, 2 * keys)
        .mapToObj(i -> new Update(i < keys, (long) direction * (i % keys)))
        .toList();
  }

  /** The mix of the paper's §5. Each remove finds its key, and leaves another. */
  private static List<Update> random(int count) {
    SplittableRandom random = new SplittableRandom(1);
    List<Long> present = new ArrayList<>();
    List<Update> updates = new ArrayList<>();
    while (updates.size() < count) {
      if (present.size() < 2 || random.nextInt(10) < 7) {
        present.add(random.nextLong());
        updates.add(new Update(true, present.get(present.size() - 1)));
      } else {
        Collections.swap(present, random.nextInt(present.size()), present.size() - 1);
        updates.add(new Update(false, present.remove(present.size() - 1)));
      }
    }
    return updates;
  }
}
