package org.moveright.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to load keys in an order that makes every insert land in one or two places. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class OrderedLoading {
  /** The orders. Two-ended takes the least and the greatest remaining key in turn. */
  public enum Order {
    ASCENDING,
    DESCENDING,
    TWO_ENDED
  }

  @Param(Contender.SKIP_LIST)
  public String map = "";

  @Param public Order order = Order.ASCENDING;

  @Param("100000")
  public int keys;

  /** One whole load. */
  @Benchmark
  public Object load() {
    Contender contender = Contender.empty(map);
    for (int i = 0; i < keys; i++) {
      contender.put(
          switch (order) {
            case ASCENDING -> i;
            case DESCENDING -> keys - i;
            case TWO_ENDED -> i % 2 == 0 ? i / 2 : keys - i / 2;
          });
    }
    return contender;
  }
}
