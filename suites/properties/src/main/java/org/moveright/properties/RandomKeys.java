package org.moveright.properties;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** Keys from a range so narrow that random updates often meet a key that is present. */
public final class RandomKeys {
  private RandomKeys() {}

  /** Draws evenly from {@code -limit} to {@code limit}. Left alone, jqwik favours those near 0. */
  public static Arbitrary<Long> within(long limit) {
    return Arbitraries.longs()
        .between(-limit, limit)
        .withDistribution(RandomDistribution.uniform());
  }

  /** Draws as {@link #within} does, but one key in 31 is the least or the greatest {@code long}. */
  public static Arbitrary<Long> withinOrExtreme(long limit) {
    return Arbitraries.frequencyOf(
        Tuple.of(30, within(limit)), Tuple.of(1, Arbitraries.of(Long.MIN_VALUE, Long.MAX_VALUE)));
  }
}
