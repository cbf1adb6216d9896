package org.moveright.benchmarks.cache;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes the figures of the deep checks, and of a binary search, without judging them. */
public final class TransferRun {
  private final Map<String, List<Supplier<List<Figure>>>> steps = new LinkedHashMap<>();

  /** Plans a run of some of the {@link #trees}. */
  public TransferRun(List<String> trees) {
    for (Experiment experiment : Experiment.values()) {
      for (int size : experiment.sizes(true)) {
        for (String tree : trees) {
          if (experiment.appliesTo(tree)) {
            steps.put(name(tree + "/" + experiment.check, size), experiment.runs(tree, size, true));
          }
        }
        if (experiment == Experiment.SEARCH) {
          steps.put(name(Searches.BASELINE, size), List.of(() -> Searches.inSortedArray(size)));
        }
      }
    }
  }

  /** Returns the trees whose papers bound or compare their transfers. */
  public static List<String> trees() {
    return Stream.of(Experiment.values()).flatMap(each -> each.trees.stream()).distinct().toList();
  }

  private static String name(String what, int size) {
    return String.format(Locale.ROOT, "%s, %,d keys", what, size);
  }

  /** Returns how many steps the run has. */
  public int steps() {
    return steps.size();
  }

  /** Runs it, and gives each step's name to {@code onStep} as it starts. */
  public List<Figure> run(Consumer<String> onStep) {
    List<Figure> figures = new ArrayList<>();
    steps.forEach(
        (name, runs) -> {
          onStep.accept(name);
          runs.forEach(run -> figures.addAll(run.get()));
        });
    return figures;
  }
}
