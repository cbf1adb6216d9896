package org.moveright.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/**
 * Throughput where threads meet on the same keys, and how many of their calls are eliminated. The
 * updates are the paper's, {@code putIfAbsent} and {@code remove}: a {@code put} never is.
 */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class SkewedUpdates {
  /** A shared count would be the very write that elimination saves. */
  private static final ThreadLocal<Counts> COUNTS = ThreadLocal.withInitial(Counts::new);

  @Param(Contender.SKIP_LIST)
  public String map = "";

  @Param public Skew skew = Skew.ZIPF;

  private Contender contender = Contender.empty(Contender.SKIP_LIST);
  private int[] keys = {};

  /** One thread's calls. JMH resets the counts for each iteration, and sums them. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counts {
    public long calls;
    public long eliminated;

    /** Lets the tree's listener find this object. */
    @Setup(Level.Iteration)
    public void register() {
      COUNTS.set(this);
    }
  }

  /** One thread's place in the keys that were drawn. */
  @State(Scope.Thread)
  public static class Place {
    SplittableRandom random = new SplittableRandom();
    int next;

    /** Starts each thread somewhere else. */
    @Setup
    public void scatter(ThreadParams thread) {
      random = new SplittableRandom(2 + thread.getThreadIndex());
      next = random.nextInt();
    }
  }

  /** Fills the map, and draws the keys. */
  @Setup
  public void fill() {
    contender = Contender.halfFull(Contender.empty(map, () -> COUNTS.get().eliminated++));
    keys = skew.draw(2 * Contender.KEYS);
  }

  /** One update. */
  @Benchmark
  public @Nullable Object update(Place place, Counts counts) {
    long key = keys[place.next++ & (keys.length - 1)];
    counts.calls++;
    return place.random.nextBoolean() ? contender.putIfAbsent(key) : contender.remove(key);
  }
}
