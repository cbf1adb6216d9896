package org.moveright.properties.o2;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyRun;
import org.moveright.properties.RandomKeys;
import org.moveright.properties.Watchdog;

/** {@code o2-tree/red-black}. */
final class RedBlackProbe {
  private static final List<Integer> ORDERS = List.of(2, 3, 4, 7);
  private static final List<Integer> QUEUES = List.of(1, 3, 16);

  /** jqwik makes the object that holds the property, so it can be told nothing directly. */
  private static @Nullable RedBlackProbe running;

  private final Watchdog watchdog = Watchdog.ofLoneThread();
  private final O2Coverage coverage = new O2Coverage();

  static final class RandomMoves {
    @Property(seed = PropertyRun.SEED, edgeCases = EdgeCasesMode.NONE)
    void leaveAnO2Tree(
        @ForAll("orders") int order,
        @ForAll("queues") int queue,
        @ForAll("moves") List<SteppedCall> moves) {
      requireNonNull(running).play(order, queue, moves);
    }

    @Provide
    Arbitrary<Integer> orders() {
      return Arbitraries.of(ORDERS);
    }

    @Provide
    Arbitrary<Integer> queues() {
      return Arbitraries.of(QUEUES);
    }

    @Provide
    Arbitrary<List<SteppedCall>> moves() {
      Arbitrary<Long> keys = RandomKeys.withinOrExtreme(30);
      Arbitrary<SteppedCall.Kind> kinds =
          Arbitraries.frequency(
              Tuple.of(10, SteppedCall.Kind.PUT),
              Tuple.of(5, SteppedCall.Kind.REMOVE),
              Tuple.of(1, SteppedCall.Kind.STEP));
      return Combinators.combine(kinds, keys)
          .as(SteppedCall::new)
          .list()
          .ofMaxSize(200)
          .withSizeDistribution(RandomDistribution.uniform());
    }
  }

  Finding run(int tries) throws InterruptedException, ExecutionException {
    start(this);
    return watchdog.guard(
        () -> {
          // These come first because they are short, and a hang cannot be shrunk.
          play(2, 16, borrowOfAQueuedKey());
          for (int order : ORDERS) {
            for (int queue : QUEUES) {
              play(order, queue, ascending(20 * order));
            }
          }
          return PropertyRun.objection(RandomMoves.class, tries)
              .orElseGet(() -> coverage.verdict("orders " + ORDERS + ", queues " + QUEUES));
        });
  }

  private static void start(RedBlackProbe probe) {
    running = probe;
  }

  /** The last call borrows 20, the only queued key, from beneath the violation that it led to. */
  private static List<SteppedCall> borrowOfAQueuedKey() {
    return List.of(10, 20, 60, 50, 40, -20, 30, 20, 25, -10).stream()
        .map(key -> key > 0 ? SteppedCall.put(key) : SteppedCall.remove(-key))
        .toList();
  }

  private static List<SteppedCall> ascending(int keys) {
    List<SteppedCall> moves = new ArrayList<>();
    for (int key = 1; key <= keys; key++) {
      moves.add(SteppedCall.put(key));
    }
    return moves;
  }

  /** Makes the moves and drains the queue. Then it removes every key, with a drain now and then. */
  private void play(int order, int queue, List<SteppedCall> moves) {
    WatchedO2Tree watched = new WatchedO2Tree(order, queue, watchdog);
    moves.forEach(move -> apply(watched, move));
    List<Long> keys = new ArrayList<>(watched.keys);
    Collections.shuffle(keys, new Random(keys.size()));
    for (int i = 0; i < keys.size(); i++) {
      if (i % 16 == 0) {
        watched.drain();
        coverage.count(watched.shape(), true);
      }
      apply(watched, SteppedCall.remove(keys.get(i)));
    }
    coverage.count(watched.tree.restructurings());
  }

  private void apply(WatchedO2Tree watched, SteppedCall move) {
    watched.apply(move);
    coverage.count(watched.shape(), watched.tree.problems().isEmpty());
  }
}
