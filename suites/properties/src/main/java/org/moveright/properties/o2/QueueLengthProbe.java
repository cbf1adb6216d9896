package org.moveright.properties.o2;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.moveright.harness.Finding;
import org.moveright.o2.O2Tree;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.Watchdog;

/**
 * {@code o2-tree/queue-length}: the experiment of the paper's Figure 9, in rounds and on one
 * thread. In a round each updater goes down the tree once, for an insert of a random key, and so
 * does the one rebalancer. A repair goes down once for each step, and once more to find the path
 * sound.
 */
final class QueueLengthProbe {
  private static final int ORDER = 128;
  private static final List<Integer> UPDATERS = List.of(2, 4, 8, 16);
  private static final int PAPERS_MEAN = 8;

  /** {@code mean} and {@code longest} count a problem until its repair is over. */
  private record Run(int updaters, int keys, long problems, double mean, int longest) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%d updaters put %,d keys: %,d problems, of which %.2f were open on average and %d at most",
          updaters,
          keys,
          problems,
          mean,
          longest);
    }
  }

  private final Watchdog watchdog = Watchdog.ofLoneThread();

  /** As in the paper's runs, the keys grow with the threads. */
  Finding run(int keysEach) throws InterruptedException, ExecutionException {
    return watchdog.guard(() -> check(keysEach));
  }

  private Finding check(int keysEach) {
    List<String> lines = new ArrayList<>();
    Run last = new Run(0, 0, 0, 0, 0);
    for (int updaters : UPDATERS) {
      Run run = build(updaters, keysEach);
      lines.add(run.toString());
      // In a full queue the writers would repair, and so hide that the rebalancer is behind.
      if (run.mean() > PAPERS_MEAN || run.longest() >= O2Tree.MAX_QUEUE) {
        throw new PropertyFailure("queue-too-long", run.toString(), lines);
      }
      if (run.problems() <= last.problems()) {
        throw new PropertyFailure("no-more-problems", run.toString(), lines);
      }
      last = run;
    }
    if (last.longest() < 2) {
      return new Finding.Inconclusive("no problem had to wait for the repair of another");
    }
    return new Finding.Holds(
        "order %d, 1 rebalancer in lockstep with %s updaters; %s".formatted(ORDER, UPDATERS, last),
        Map.of("keys", (long) last.keys(), "problems", last.problems()),
        lines);
  }

  private Run build(int updaters, int rounds) {
    O2Tree<String> tree = O2Tree.stepped(ORDER, O2Tree.MAX_QUEUE);
    SplittableRandom random = new SplittableRandom(updaters);
    Supplier<List<String>> history = () -> List.of(updaters + " updaters put random keys.");
    long taken = 0;
    long open = 0;
    int longest = 0;
    long descentsOwed = 0;
    int round = 0;
    for (; round < rounds && longest < O2Tree.MAX_QUEUE; round++) {
      watchdog.watch(history, () -> random.longs(updaters).forEach(key -> tree.put(key, "value")));
      int now = tree.problems().size() + (descentsOwed > 0 ? 1 : 0);
      open += now;
      longest = Math.max(longest, now);
      if (descentsOwed > 0) {
        descentsOwed--;
      } else if (now > 0) {
        long before = StepCounts.of(tree).steps();
        watchdog.watch(history, tree::rebalanceStep);
        descentsOwed = StepCounts.of(tree).steps() - before;
        taken++;
      }
    }
    long problems = taken + tree.problems().size();
    return new Run(updaters, updaters * round, problems, (double) open / round, longest);
  }
}
