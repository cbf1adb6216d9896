package org.moveright.benchmarks.cache;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.moveright.benchmarks.cache.MeteredTree.O2_ORDER;
import static org.moveright.benchmarks.cache.RedBlackComparison.OURS;
import static org.moveright.benchmarks.cache.RedBlackComparison.THEIRS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.moveright.harness.Finding;

/** Runs one experiment on one tree, from the least size up, and judges the figures. */
final class TransferProbe {
  Finding run(String tree, Experiment experiment, boolean deep) {
    List<Integer> sizes = experiment.sizes(deep);
    List<Figure> figures = new ArrayList<>();
    for (int size : sizes) {
      for (Supplier<List<Figure>> run : experiment.runs(tree, size, deep)) {
        List<Figure> latest = run.get();
        latest.forEach(figure -> System.out.println(figure.describe()));
        figures.addAll(latest);
        // What is too dear at this size may never end at the next.
        if (!latest.stream().allMatch(Figure::withinLimit)) {
          return judge(figures, sizes, "");
        }
      }
    }
    return judge(figures, sizes, headline(experiment, figures, sizes.get(sizes.size() - 1)));
  }

  static Finding judge(List<Figure> figures, List<Integer> sizes, String headline) {
    List<Figure> over = figures.stream().filter(figure -> !figure.withinLimit()).toList();
    Map<String, Long> counts = Map.of("measurements", (long) figures.size());
    if (!over.isEmpty()) {
      return new Finding.Violated(
          over.get(0).quantity().property(),
          over.get(0).describe(),
          over.stream().map(Figure::describe).toList(),
          counts);
    }
    for (Figure figure : figures) {
      if (figure.value() <= 0) {
        return new Finding.Inconclusive("nothing was counted: " + figure.describe());
      }
    }
    for (int size : sizes) {
      if (figures.stream().noneMatch(figure -> figure.keys() == size)) {
        return new Finding.Inconclusive("nothing was measured with " + size + " keys");
      }
    }
    Figure nearest =
        figures.stream().max(comparingDouble(f -> f.value() / f.limit())).orElseThrow();
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "N = %,d to %,d, at most %.0f%% of the envelope; %s",
            sizes.get(0),
            sizes.get(sizes.size() - 1),
            100 * nearest.value() / nearest.limit(),
            headline),
        counts,
        figures.stream().map(Figure::describe).toList());
  }

  /** Gives the figures that say most, at the greatest size. */
  private static String headline(Experiment experiment, List<Figure> figures, int size) {
    List<Figure> largest = figures.stream().filter(figure -> figure.keys() == size).toList();
    String blocks = " transfers of 64/512/4,096 bytes";
    return switch (experiment) {
      case SEARCH ->
          "a search takes %s%s (index alone %s, binary search %s)"
              .formatted(
                  values(largest, "search", Quantity.MEAN),
                  blocks,
                  values(largest, "search", Quantity.MEAN_IN_KEYS),
                  values(Searches.inSortedArray(size), "search", Quantity.MEAN));
      case INDEX ->
          "1,000 slots take %s%s (arrays alone %s)"
              .formatted(
                  values(largest, "index update of 1,000 slots", Quantity.WORST),
                  blocks,
                  values(largest, "index update of 1,000 slots", Quantity.WORST_IN_ARRAYS));
      case AGAINST_RED_BLACK ->
          "a search fetches %s cache lines against %s (keys alone %s against %s), and passes at most %s nodes against %s"
              .formatted(
                  values(largest, OURS, Quantity.MEAN),
                  values(largest, THEIRS, Quantity.MEAN),
                  values(largest, OURS, Quantity.MEAN_IN_KEYS),
                  values(largest, THEIRS, Quantity.MEAN_IN_KEYS),
                  values(largest, OURS, Quantity.DEPTH),
                  values(largest, THEIRS, Quantity.DEPTH));
      case SCAN ->
          "scans of 1 and of 1,000 entries take %s and %s accesses"
              .formatted(
                  values(largest, Scans.operation(1, O2_ORDER), Quantity.ACCESSES),
                  values(largest, Scans.operation(1_000, O2_ORDER), Quantity.ACCESSES));
      case UPDATE -> {
        String moves = values(largest, "descending insert", Quantity.MOVES);
        yield "a random insert takes %s%s, a descending one %s%s"
            .formatted(
                values(largest, "random insert", Quantity.MEAN),
                blocks,
                values(largest, "descending insert", Quantity.MEAN),
                moves.isEmpty() ? "" : " and " + moves + " moves");
      }
    };
  }

  private static String values(List<Figure> figures, String operation, Quantity quantity) {
    return figures.stream()
        .filter(figure -> figure.operation().equals(operation) && figure.quantity() == quantity)
        .map(figure -> String.format(Locale.ROOT, "%,.0f", figure.value()))
        .collect(joining("/"));
  }
}
