package org.moveright.properties.packed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.Update;
import org.moveright.properties.Watchdog;

/** {@code TREE/hammering}: each {@link Order} against an {@link AmortizedCost}. */
final class HammeringProbe {
  /**
   * The share of the derived bound that these orders may use. It is fitted to them: the whole would
   * let a tree do 30 times the work.
   */
  private static final Fraction SHARE = new Fraction(1, 24);

  /** Only in a long array does a cost in N stand out from one in lg² N. */
  private static final int SLOTS_NEEDED = 32_768;

  private static final int MOVED_NEEDED = 1_000;

  private final Watchdog watchdog = Watchdog.ofLoneThread();
  private final PackedCoverage coverage = new PackedCoverage();

  Finding run(PackedVariant variant, int keys, int thresholdSets)
      throws InterruptedException, ExecutionException {
    List<Thresholds> sets = Thresholds.SHIPPED.subList(0, thresholdSets);
    return watchdog.guard(
        () -> {
          List<String> means = new ArrayList<>();
          for (Thresholds thresholds : sets) {
            means.add(bounds(thresholds));
            means.add(
                stack(
                    new CountedTree(variant, thresholds, SHARE, watchdog, coverage),
                    stacked(keys)));
            for (Order order : Order.values()) {
              means.add(
                  hammer(
                      new CountedTree(variant, thresholds, SHARE, watchdog, coverage),
                      order,
                      keys));
            }
          }
          return coverage.gap(SLOTS_NEEDED, MOVED_NEEDED).orElseGet(() -> holds(keys, means));
        });
  }

  private static int stacked(int keys) {
    return keys + keys / 2;
  }

  private static String bounds(Thresholds thresholds) {
    return "with %s, c is %s for the moves of inserts, %s for those of removes, and %s in Lemma 7"
        .formatted(
            thresholds,
            thresholds.movesFactor(true).times(SHARE),
            thresholds.movesFactor(false).times(SHARE),
            thresholds.updatesASlot());
  }

  /**
   * Puts at least so many keys, until the array has just grown, and removes them from the greatest.
   * The removes then have no allowance left over from cheap inserts.
   */
  private static String stack(CountedTree counted, int least) {
    int keys = 0;
    boolean grown = false;
    while (keys < least || !grown) {
      grown = counted.apply(new Update(true, ++keys), work -> {}).resized();
    }
    List<Update> removes =
        IntStream.iterate(keys, key -> key > 0, key -> key - 1)
            .mapToObj(key -> new Update(false, key))
            .toList();
    return String.format(
        Locale.ROOT,
        "a new array of %,d keys, drained from the greatest: %,d moves a remove, with the copies",
        keys,
        movesOf(counted, removes, 0) / keys);
  }

  private String hammer(CountedTree counted, Order order, int keys) {
    List<Update> updates = order.fillAndDrain(keys);
    long filling = movesOf(counted, updates.subList(0, keys), keys);
    long draining = movesOf(counted, updates.subList(keys, 2 * keys), 0);
    coverage.restructurings.add(counted.tree);
    return String.format(
        Locale.ROOT,
        "%s: %,d moves an insert and %,d a remove, with the copies",
        order.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        filling / keys,
        draining / keys);
  }

  private static long movesOf(CountedTree counted, List<Update> updates, int keysLeft) {
    long before = counted.tree.moves();
    updates.forEach(update -> counted.apply(update, work -> {}));
    // A tree that lost keys would have few to move.
    if (counted.tree.size() != keysLeft) {
      throw new PropertyFailure(
          "wrong-keys",
          "the tree has " + counted.tree.size() + " keys, and should have " + keysLeft,
          counted.history());
    }
    return counted.tree.moves() - before;
  }

  private Finding holds(int keys, List<String> means) {
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "1 thread, %,d keys put and removed in %d orders and at least %,d as a stack, %,d updates with %,d moves",
            keys,
            Order.values().length,
            stacked(keys),
            coverage.updates,
            coverage.moves),
        Map.of("keys", (long) keys, "updates", coverage.updates, "moves", coverage.moves),
        coverage.witnesses(means));
  }
}
