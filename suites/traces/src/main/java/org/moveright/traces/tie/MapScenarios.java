package org.moveright.traces.tie;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.moveright.core.InspectableMap;
import org.moveright.harness.Counters;
import org.moveright.history.Invocation;

/**
 * Draws scenarios in which the first call restructures the tree, and the others are near it, or in
 * which all calls are on one key.
 */
public record MapScenarios(String tree, TraceConfig tie, Random random) implements Scenarios {
  /** The spec's {@code Threads}. */
  public static final List<String> THREADS = List.of("t1", "t2", "t3");

  /** The spec's {@code Values}. */
  public static final List<String> VALUES = List.of("old", "new");

  static final String ONE_KEY = "one-key";

  private static final int TRIES = 20_000;
  private static final List<String> NAMES =
      List.of(
          "get", "get", "get", "put", "put", "put", "putIfAbsent", "remove", "removeIf", "replace");

  private static final List<String> CONTENDING =
      List.of(
          "get", "put", "putIfAbsent", "putIfAbsent", "remove", "remove", "removeIf", "replace");

  @Override
  public List<String> restructurings() {
    return List.copyOf(TracedTree.named(tree).empty().get().restructurings().keySet());
  }

  @Override
  public List<String> aims(int count) {
    return aims(count, restructurings());
  }

  /** Returns what this many scenarios are to aim at, of only these restructurings. */
  public List<String> aims(int count, List<String> kinds) {
    int aimed = count - count * tie.oneKeyPercent() / 100;
    return IntStream.range(0, count)
        .mapToObj(i -> i < aimed ? kinds.get(i % kinds.size()) : ONE_KEY)
        .toList();
  }

  /**
   * Returns one on {@link #ONE_KEY}, or whose first call, made alone, sets off this restructuring.
   */
  @Override
  public Optional<MapScenario> aimedAt(String kind) {
    if (kind.equals(ONE_KEY)) {
      return Optional.of(onOneKey());
    }
    for (int i = 0; i < TRIES; i++) {
      Invocation first = callNear(random.nextInt(tie.maxKey() + 1));
      MapScenario scenario = new MapScenario(tree, tie.maxKey(), filling(), new TreeMap<>());
      InspectableMap<String> map = scenario.filled();
      if (Counters.raisedBy(() -> SpecCalls.make(first, map), map::restructurings)
          .containsKey(kind)) {
        scenario.calls().put(THREADS.get(0), List.of(first));
        // Two more calls: by one thread, or one each by two.
        List<Invocation> rest =
            List.of(callNear(SpecCalls.key(first)), callNear(SpecCalls.key(first)));
        int cut = 1 + random.nextInt(2);
        scenario.calls().put(THREADS.get(1), List.copyOf(rest.subList(0, cut)));
        if (cut < rest.size()) {
          scenario.calls().put(THREADS.get(2), List.of(rest.get(cut)));
        }
        return Optional.of(scenario);
      }
    }
    return Optional.empty();
  }

  /** The first thread is sure to change the key, and back again. */
  private MapScenario onOneKey() {
    MapScenario scenario = new MapScenario(tree, tie.maxKey(), filling(), new TreeMap<>());
    long key = random.nextInt(tie.maxKey() + 1);
    List<Invocation> changes = new ArrayList<>(List.of(call("put", key), call("remove", key)));
    if (scenario.filled().get(key) != null && random.nextBoolean()) {
      Collections.reverse(changes);
    }
    scenario.calls().put(THREADS.get(0), changes);
    for (String thread : THREADS.subList(1, THREADS.size())) {
      scenario
          .calls()
          .put(thread, List.of(call(CONTENDING.get(random.nextInt(CONTENDING.size())), key)));
    }
    return scenario;
  }

  private List<Invocation> filling() {
    List<Long> keys = new ArrayList<>(LongStream.rangeClosed(0, tie.maxKey()).boxed().toList());
    Collections.shuffle(keys, random);
    List<Invocation> calls = new ArrayList<>();
    for (long key : keys.subList(0, 1 + random.nextInt(tie.maxKey()))) {
      calls.add(SpecCalls.of("put", key, List.of(VALUES.get(0))));
    }
    for (int i = random.nextInt(tie.maxRemoves() + 1); i > 0; i--) {
      calls.add(Invocation.of("remove", keys.get(random.nextInt(keys.size()))));
    }
    return calls;
  }

  private Invocation callNear(long centre) {
    long key = Math.max(0, Math.min(tie.maxKey(), centre + random.nextInt(7) - 3));
    return call(NAMES.get(random.nextInt(NAMES.size())), key);
  }

  private Invocation call(String name, long key) {
    return SpecCalls.of(
        name,
        key,
        switch (name) {
          case "get", "remove" -> List.of();
          case "replace" -> VALUES;
          default -> List.of(VALUES.get(random.nextInt(VALUES.size())));
        });
  }
}
