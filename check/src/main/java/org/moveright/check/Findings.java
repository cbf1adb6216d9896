package org.moveright.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.moveright.claims.Finding;

/** Says what a stage covered. One in which no calls overlapped does not hold. */
final class Findings {
  private static final int SIZES_SHOWN = 12;

  private Findings() {}

  static Finding sequential(Coverage coverage) {
    return new Finding.Holds(
        text(
            "%,d calls agree with a TreeMap, on up to %,d keys, with edge keys and colliding hashes",
            coverage.calls, coverage.mostKeys),
        Map.of("sequences", coverage.scenarios, "calls", coverage.calls),
        List.of());
  }

  static Finding lincheck(Coverage coverage, String irregularity) {
    if (coverage.overlapping == 0) {
      return new Finding.Skipped("no schedule made two calls overlap, so it falls back to stress");
    }
    String bound =
        text(
            "%,d schedules of %,d scenarios, with up to %d threads, %d pauses and %,d keys",
            coverage.runs,
            coverage.scenarios,
            coverage.mostThreads,
            coverage.mostPauses,
            coverage.mostKeys);
    if (!irregularity.isEmpty()) {
      return new Finding.Skipped(
          "it does not repeat exactly, so it falls back to stress: %s. %s were only sampled"
              .formatted(irregularity, bound));
    }
    return new Finding.Holds(
        bound,
        Map.of(
            "scenarios",
            coverage.scenarios,
            "schedules",
            coverage.runs,
            "overlapping",
            coverage.overlapping),
        List.of(boundaries(coverage)));
  }

  static String boundaries(Coverage coverage) {
    if (coverage.insertSizes.isEmpty() && coverage.removeSizes.isEmpty()) {
      return "No size was found at which it restructures.";
    }
    return "Races were aimed at the sizes at which updates take a new path: %s for inserts, and %s for removes."
        .formatted(sizes(coverage.insertSizes), sizes(coverage.removeSizes));
  }

  private static String sizes(Set<Integer> sizes) {
    String more =
        sizes.size() > SIZES_SHOWN ? " and " + (sizes.size() - SIZES_SHOWN) + " more" : "";
    return sizes.isEmpty()
        ? "none"
        : sizes.stream().limit(SIZES_SHOWN).map(String::valueOf).collect(joining(", ", "", more));
  }

  static Finding stress(Coverage coverage) {
    if (coverage.overlapping == 0) {
      return new Finding.Skipped("no two calls overlapped, in " + coverage.runs + " runs");
    }
    return new Finding.Holds(
        text(
            "%,d calls in %,d runs of up to %d real threads, which overlapped in %,d",
            coverage.calls, coverage.runs, coverage.mostThreads, coverage.overlapping),
        Map.of("calls", coverage.calls, "runs", coverage.runs, "overlapping", coverage.overlapping),
        List.of());
  }

  static Finding violation(Failure failure) {
    return new Finding.Violated(failure.property(), failure.summary(), failure.story(), Map.of());
  }

  private static String text(String format, Object... figures) {
    return String.format(Locale.ROOT, format, figures);
  }
}
