package org.moveright.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/** Throughput of gets, puts and removes on a map of steady size. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MixedOperations {
  @Param(Contender.SKIP_LIST)
  public String map = "";

  @Param("50")
  public int updatePercent;

  private Contender contender = Contender.empty(Contender.SKIP_LIST);

  /** One thread's keys. */
  @State(Scope.Thread)
  public static class Keys {
    SplittableRandom random = new SplittableRandom();

    /** Allocates on the thread itself, so that no two generators share a cache line. */
    @Setup
    public void seed(ThreadParams thread) {
      random = new SplittableRandom(2 + thread.getThreadIndex());
    }
  }

  /** Fills the map. */
  @Setup
  public void fill() {
    contender = Contender.halfFull(Contender.empty(map));
  }

  /** One operation. */
  @Benchmark
  public @Nullable Object operate(Keys keys) {
    return contender.operate(keys.random, updatePercent);
  }
}
