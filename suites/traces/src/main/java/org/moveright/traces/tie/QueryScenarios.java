package org.moveright.traces.tie;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.history.Invocation;

/**
 * Adds to a tree's scenarios some in which scans, ceilings and floors race with a restructuring.
 *
 * @param singleKey draws the others
 */
public record QueryScenarios(MapScenarios singleKey) implements Scenarios {
  /** An aim is this, and then the kind of restructuring. */
  private static final String UNDER = "queries-in-";

  private static final int OTHERS_FOR_EACH = 3;

  /** About how far a query's keys are from that of the restructuring. */
  private static final int REACH = 3;

  @Override
  public List<String> restructurings() {
    return singleKey.restructurings();
  }

  @Override
  public List<String> aims(int count) {
    List<String> kinds = restructurings();
    return Stream.concat(
            singleKey.aims(count).stream(),
            IntStream.range(0, count / OTHERS_FOR_EACH)
                .mapToObj(i -> UNDER + kinds.get(i % kinds.size())))
        .toList();
  }

  @Override
  public Optional<MapScenario> aimedAt(String aim) {
    return aim.startsWith(UNDER)
        ? singleKey.aimedAt(aim.substring(UNDER.length())).map(this::withQueries)
        : singleKey.aimedAt(aim);
  }

  /**
   * Keeps the call that restructures. Its thread then removes a key, which can send a neighbour
   * query to another leaf.
   */
  private MapScenario withQueries(MapScenario scenario) {
    Map<String, List<Invocation>> calls = scenario.calls();
    List<String> threads = MapScenarios.THREADS;
    Invocation first = calls.getOrDefault(threads.get(0), List.of()).get(0);
    long centre = SpecCalls.key(first);
    calls.put(threads.get(0), List.of(first, Invocation.of("remove", near(centre, -1, 1))));
    // A scan can meet a key again only if it goes on beyond that key.
    calls.put(
        threads.get(1),
        List.of(Invocation.of("scan", near(centre, -REACH, 0), near(centre, 2, 2 * REACH))));
    calls.put(
        threads.get(2),
        List.of(
            Invocation.of("ceiling", near(centre, -REACH, 1)),
            Invocation.of("floor", near(centre, -1, REACH))));
    return scenario;
  }

  private long near(long centre, int least, int most) {
    long key = centre + singleKey.random().nextInt(least, most + 1);
    return Math.max(0, Math.min(singleKey.tie().maxKey(), key));
  }
}
