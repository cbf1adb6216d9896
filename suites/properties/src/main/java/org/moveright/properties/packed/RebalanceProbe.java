package org.moveright.properties.packed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.PropertyRun;
import org.moveright.properties.Update;
import org.moveright.properties.Watchdog;

/** {@code TREE/rebalances}. */
final class RebalanceProbe {
  private static final int FEW_KEYS = 12;

  /** jqwik makes the object that holds the property, so it can be told nothing directly. */
  private static @Nullable Subject subject;

  private record Subject(PackedVariant variant, Watchdog watchdog, PackedCoverage coverage) {
    Optional<PropertyFailure> check(
        Thresholds thresholds, List<Update> updates, boolean emptyAscending) {
      WatchedArray array =
          new WatchedArray(new CountedTree(variant, thresholds, Fraction.ONE, watchdog, coverage));
      updates.forEach(array::apply);
      array.empty(emptyAscending);
      return array.departure();
    }
  }

  static final class RandomBursts {
    @Property(seed = PropertyRun.SEED, edgeCases = EdgeCasesMode.NONE)
    void rebalanceAsThePaperSays(
        @ForAll("thresholds") Thresholds thresholds,
        @ForAll("updates") List<Update> updates,
        @ForAll boolean ascending) {
      Optional<PropertyFailure> departure =
          requireNonNull(subject).check(thresholds, updates, ascending);
      if (departure.isPresent()) {
        throw departure.get();
      }
    }

    @Provide
    Arbitrary<Thresholds> thresholds() {
      return Arbitraries.of(Thresholds.SHIPPED);
    }

    /** Scattered keys would seldom need a window of more than a few slots, so they come in runs. */
    @Provide
    Arbitrary<List<Update>> updates() {
      return Combinators.combine(
              Arbitraries.of(true, true, false),
              Arbitraries.longs().between(-60, 60).withDistribution(RandomDistribution.uniform()),
              Arbitraries.of(1, -1, 2, -2, 7, -7),
              Arbitraries.integers().between(1, 40).withDistribution(RandomDistribution.uniform()))
          .as(RandomBursts::burst)
          .list()
          .ofMaxSize(24)
          .withSizeDistribution(RandomDistribution.uniform())
          .map(bursts -> bursts.stream().flatMap(List::stream).toList());
    }

    private static List<Update> burst(boolean inserts, long first, int stride, int keys) {
      return LongStream.range(0, keys)
          .mapToObj(i -> new Update(inserts, first + i * stride))
          .toList();
    }
  }

  static Finding run(PackedVariant variant, int mostKeys, int tries)
      throws InterruptedException, ExecutionException {
    Subject trees = new Subject(variant, Watchdog.ofLoneThread(), new PackedCoverage());
    subject = trees;
    return trees
        .watchdog()
        .guard(
            () -> {
              List<PropertyFailure> departures = new ArrayList<>();
              // These come first because a hang cannot be shrunk, and they begin with few keys.
              for (int keys : List.of(FEW_KEYS, mostKeys)) {
                for (Thresholds thresholds : Thresholds.SHIPPED) {
                  for (Order order : Order.values()) {
                    trees
                        .check(thresholds, order.fillAndDrain(keys), true)
                        .ifPresent(departures::add);
                  }
                }
              }
              if (!departures.isEmpty()) {
                throw departures.get(0);
              }
              return PropertyRun.objection(RandomBursts.class, tries)
                  .orElseGet(() -> judge(trees.coverage()));
            });
  }

  static Finding judge(PackedCoverage coverage) {
    return coverage.gap(256, 32).orElseGet(() -> holds(coverage));
  }

  private static Finding holds(PackedCoverage coverage) {
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "1 thread, %d sets of thresholds, %,d updates with %,d moves, each slot judged after each",
            Thresholds.SHIPPED.size(),
            coverage.updates,
            coverage.moves),
        Map.of("updates", coverage.updates, "moves", coverage.moves),
        coverage.witnesses(List.of()));
  }
}
