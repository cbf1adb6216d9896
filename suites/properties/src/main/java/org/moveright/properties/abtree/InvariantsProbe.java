package org.moveright.properties.abtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.jspecify.annotations.Nullable;
import org.moveright.core.NodeImage;
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyRun;
import org.moveright.properties.RandomKeys;
import org.moveright.properties.Watchdog;

/** {@code TREE/ab-invariants}. */
final class InvariantsProbe {
  /** jqwik makes the object that holds the property, so it can be told nothing directly. */
  private static @Nullable Subject subject;

  private record Subject(AbTreeVariant variant, Watchdog watchdog, AbTreeCoverage coverage) {
    WatchedAbTree newTree(Bounds bounds) {
      return new WatchedAbTree(variant, bounds, watchdog, coverage);
    }
  }

  static final class RandomUpdates {
    @Property(seed = PropertyRun.SEED, edgeCases = EdgeCasesMode.NONE)
    void leaveAnAbTree(
        @ForAll("bounds") Bounds bounds,
        @ForAll("updates") List<AbTreeUpdate> updates,
        @ForAll boolean ascending) {
      WatchedAbTree tree = requireNonNull(subject).newTree(bounds);
      updates.forEach(tree::apply);
      tree.empty(ascending);
    }

    @Provide
    Arbitrary<Bounds> bounds() {
      return Arbitraries.of(Bounds.ALL);
    }

    @Provide
    Arbitrary<List<AbTreeUpdate>> updates() {
      Arbitrary<Long> keys = RandomKeys.withinOrExtreme(60);
      return Combinators.combine(Arbitraries.of(true, true, false), keys)
          .as(AbTreeUpdate::new)
          .list()
          .ofMaxSize(300)
          .withSizeDistribution(RandomDistribution.uniform());
    }
  }

  static Finding run(AbTreeVariant variant, int tries)
      throws InterruptedException, ExecutionException {
    Subject trees = new Subject(variant, Watchdog.ofLoneThread(), new AbTreeCoverage());
    subject = trees;
    return trees
        .watchdog()
        .guard(
            () -> {
              // These come first because a hang cannot be shrunk, and they begin with few keys.
              for (Bounds bounds : Bounds.ALL) {
                refillEachSlot(trees.newTree(bounds), bounds);
                fillAndEmpty(trees.newTree(bounds), bounds.b() + 1, true);
                fillAndEmpty(trees.newTree(bounds), bounds.keysForThreeLevels(), true);
                fillAndEmpty(trees.newTree(bounds), bounds.keysForThreeLevels(), false);
              }
              return PropertyRun.objection(RandomUpdates.class, tries)
                  .orElseGet(() -> judge(trees.coverage()));
            });
  }

  private static void fillAndEmpty(WatchedAbTree tree, int keys, boolean ascending) {
    for (int key = 1; key <= keys; key++) {
      tree.apply(AbTreeUpdate.insert(key));
    }
    tree.empty(ascending);
  }

  /**
   * An image leaves out empty slots, so it cannot show a delete that closes its gap. But in a leaf
   * that was full, the next key must then appear just where the deleted one was.
   */
  private static void refillEachSlot(WatchedAbTree watched, Bounds bounds) {
    for (int key = 1; key <= bounds.b(); key++) {
      watched.apply(AbTreeUpdate.insert(key));
    }
    for (int slot = 0; slot < bounds.b(); slot++) {
      NodeImage full = watched.tree.image();
      List<Long> expected = new ArrayList<>(full.keys());
      long fresh = bounds.b() + 1L + slot;
      watched.apply(AbTreeUpdate.delete(expected.set(slot, fresh)));
      watched.apply(AbTreeUpdate.insert(fresh));
      if (!watched.tree.image().keys().equals(expected)) {
        throw watched.movedKey(full);
      }
    }
  }

  static Finding judge(AbTreeCoverage coverage) {
    if (coverage.simpleUpdates == 0) {
      return new Finding.Inconclusive("no simple insert or delete was judged");
    }
    return coverage.gap().orElseGet(() -> holds(coverage));
  }

  private static Finding holds(AbTreeCoverage coverage) {
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "1 thread, (a,b) in %s, %,d updates, %,d shapes judged",
            Bounds.listed(),
            coverage.updates,
            coverage.shapes),
        Map.of("updates", coverage.updates, "shapes", coverage.shapes),
        coverage.witnesses(
            String.format(
                Locale.ROOT, "%,d simple updates moved no other key", coverage.simpleUpdates)));
  }
}
