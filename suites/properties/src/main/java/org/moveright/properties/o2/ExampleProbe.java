package org.moveright.properties.o2;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.moveright.harness.Finding;
import org.moveright.properties.Watchdog;

/** The checks that must fail. Each looks among sound trees with empty queues. */
final class ExampleProbe {
  static final String TOO_HIGH = "height-above-log";
  static final String STALE_ROUTER = "router-in-no-leaf";
  static final String GREW = "higher-with-no-split";

  private static final int KEYS = 200;

  Finding run(String property) throws InterruptedException, ExecutionException {
    Watchdog watchdog = Watchdog.ofLoneThread();
    if (property.equals(GREW)) {
      return watchdog.guard(() -> removeBesideTheHighestPath(new WatchedO2Tree(2, 1, watchdog)));
    }
    return watchdog.guard(
        () -> {
          WatchedO2Tree watched = new WatchedO2Tree(3, 1, watchdog);
          for (int key = 1; key <= KEYS; key++) {
            watched.apply(SteppedCall.put(key));
            watched.drain();
            if (property.equals(TOO_HIGH)) {
              judgeHeight(watched);
            } else {
              removeALeastKey(watched);
            }
          }
          return new Finding.Holds(
              KEYS + " ascending inserts", Map.of("updates", (long) KEYS), List.of());
        });
  }

  /**
   * The last remove leaves a node overweight beside a red sibling, and the usual rotation sinks it
   * with the highest path beneath it. To be fair, only balanced trees are compared.
   */
  private static Finding removeBesideTheHighestPath(WatchedO2Tree watched) {
    for (int key = 1; key <= 33; key++) {
      watched.apply(SteppedCall.put(key));
      watched.drain();
    }
    List<Integer> removed = List.of(12, 13, 23, 9, 1, 16, 24, 26);
    for (int key : removed) {
      int before = watched.shape().height();
      watched.apply(SteppedCall.remove(key));
      watched.drain();
      if (watched.shape().height() > before) {
        throw watched.violation(
            GREW,
            "remove(%d) and its repair took the height from %d to %d"
                .formatted(key, before, watched.shape().height()));
      }
    }
    return new Finding.Holds(
        removed.size() + " removes", Map.of("updates", (long) removed.size()), List.of());
  }

  /** To be fair, the logarithm is rounded up, and only the edges between routers are counted. */
  private static void judgeHeight(WatchedO2Tree watched) {
    int edges = watched.shape().height() - 1;
    int leaves = watched.shape().leaves.size();
    int log = Integer.SIZE - Integer.numberOfLeadingZeros(leaves - 1);
    if (edges > log) {
      throw watched.violation(
          TOO_HIGH,
          "the index over %d leaves has a path of %d edges, and ⌈log₂ %d⌉ is %d"
              .formatted(leaves, edges, leaves, log));
    }
  }

  /** To be fair, the leaf does not underflow, so Algorithm 3 does nothing but remove the key. */
  private static void removeALeastKey(WatchedO2Tree watched) {
    List<List<Long>> leaves = watched.shape().leaves;
    List<Long> last = leaves.get(leaves.size() - 1);
    if (leaves.size() > 1 && last.size() == 3) {
      watched.apply(SteppedCall.remove(last.get(0)));
      Optional<Long> stale = watched.shape().staleRouter();
      if (stale.isPresent() && !watched.keys.contains(stale.get())) {
        throw watched.violation(
            STALE_ROUTER, "a router has the key " + stale.get() + ", which no leaf holds");
      }
    }
  }
}
