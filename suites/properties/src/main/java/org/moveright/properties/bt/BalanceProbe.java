package org.moveright.properties.bt;

import static java.util.Objects.requireNonNull;

import java.util.List;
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
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyRun;
import org.moveright.properties.RandomKeys;
import org.moveright.properties.Update;

/** {@code bt-tree/balance}. */
final class BalanceProbe {
  /** jqwik makes the object that holds the property, so it can be told nothing directly. */
  private static @Nullable Subject subject;

  private record Subject(Livelock livelock, BtCoverage coverage) {
    WatchedBtTree newTree(int capacity, boolean locking) {
      return new WatchedBtTree(capacity, locking, livelock, coverage);
    }
  }

  static final class RandomUpdates {
    @Property(seed = PropertyRun.SEED, edgeCases = EdgeCasesMode.NONE)
    void leaveABtTree(
        @ForAll("capacities") int capacity,
        @ForAll("updates") List<Update> updates,
        @ForAll boolean locking,
        @ForAll boolean ascending) {
      WatchedBtTree tree = requireNonNull(subject).newTree(capacity, locking);
      for (Update update : updates) {
        if (update.inserts()) {
          tree.put(update.key());
        } else {
          tree.remove(update.key());
        }
        tree.read(-update.key());
      }
      tree.empty(ascending);
    }

    @Provide
    Arbitrary<Integer> capacities() {
      return Arbitraries.of(BtCoverage.CAPACITIES);
    }

    @Provide
    Arbitrary<List<Update>> updates() {
      Arbitrary<Long> keys = RandomKeys.within(60);
      return Combinators.combine(Arbitraries.of(true, true, false), keys)
          .as(Update::new)
          .list()
          .ofMaxSize(300)
          .withSizeDistribution(RandomDistribution.uniform());
    }
  }

  static Finding run(int tries) throws InterruptedException, ExecutionException {
    Subject trees = new Subject(new Livelock(), new BtCoverage());
    subject = trees;
    return trees
        .livelock()
        .guard(
            () -> {
              // These come first because a livelock cannot be shrunk, and they have few keys.
              BtCoverage.CAPACITIES.forEach(capacity -> directed(trees, capacity));
              return PropertyRun.objection(RandomUpdates.class, tries)
                  .orElseGet(() -> trees.coverage().verdict());
            });
  }

  private static void directed(Subject trees, int capacity) {
    WatchedBtTree one = trees.newTree(capacity, false);
    one.put(1);
    one.remove(1);
    one.read(0);
    for (int sibling = 2; sibling <= capacity; sibling++) {
      mergeWith(sibling, capacity, trees.newTree(capacity, false));
    }
    // Ascending keys leave nodes half full, so this many split the root twice, with some to spare.
    int keys = capacity * capacity / 2 + 60;
    for (boolean locking : List.of(false, true)) {
      WatchedBtTree tree = trees.newTree(capacity, locking);
      for (int key = 1; key <= keys; key++) {
        tree.put(key);
      }
      tree.empty(locking);
    }
  }

  /** Makes two leaves, gives the right one this size, and drains the left one into it. */
  private static void mergeWith(int sibling, int capacity, WatchedBtTree tree) {
    int end = (capacity + 1) / 2 + sibling;
    for (int key = 1; key <= Math.max(capacity + 1, end); key++) {
      tree.put(key);
    }
    for (int key = capacity + 1; key > end; key--) {
      tree.remove(key);
    }
    tree.empty(true);
  }
}
