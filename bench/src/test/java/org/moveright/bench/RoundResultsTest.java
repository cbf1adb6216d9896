package org.moveright.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RoundResultsTest {
  @Test
  void aDriftOfTheHostChangesNoRatio() {
    RoundResults results = new RoundResults();
    for (double speed : new double[] {1, 2, 3}) {
      results.add("greenbst", Workload.UPDATES_5, rates(speed, 4 * speed, 2 * speed));
      results.add("packed", Workload.UPDATES_5, rates(8 * speed, 16 * speed, 16 * speed));
    }
    assertThat(results.throughput())
        .extracting("map", "threads", "timesSkipList", "timesSkipListError", "timesTwoThreads")
        .containsExactly(
            tuple(Contender.SKIP_LIST, 2, 1.0, 0.0, 1.0),
            tuple("greenbst", 2, 4.0, 0.0, 1.0),
            tuple("greenbst", 64, 2.0, 0.0, 0.5),
            tuple("packed", 2, 2.0, 0.0, 1.0),
            tuple("packed", 64, 2.0, 0.0, 1.0));
    assertThat(results.skewed()).isEmpty();
  }

  private static Map<String, Double> rates(double skipList, double map, double crowded) {
    return Map.of("skipList", skipList, "map", map, "mapCrowded", crowded);
  }
}
