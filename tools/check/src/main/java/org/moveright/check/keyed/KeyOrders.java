package org.moveright.check.keyed;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The orders in which keys are put into a map. */
enum KeyOrders {
  /** Far enough apart that a node's worth of keys fits between any two. */
  ASCENDING,
  DESCENDING,
  SHUFFLED,
  /** One to a bucket, in a table that does not mix its hashes. */
  DENSE,
  /** {@code Long.hashCode} is 0 for each. */
  SAME_HASH,
  /** Their low 32 bits are alike, so they collide in a table that masks or casts them. */
  SAME_LOW_BITS;

  static final long GAP = 100;

  /** The keys that maps take for marks, or on which their arithmetic overflows. */
  static final List<Long> EDGES =
      List.of(
          0L,
          -1L,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          1L,
          Long.MIN_VALUE + 1,
          Long.MAX_VALUE - 1,
          (long) Integer.MIN_VALUE,
          (long) Integer.MAX_VALUE,
          1L << 31,
          1L << 32,
          -GAP);

  private static final int HIGHEST = 10_000;

  /** Returns this many keys, which are the same each time. */
  List<Long> first(int count) {
    List<Long> keys =
        IntStream.rangeClosed(1, count).mapToObj(this::key).collect(Collectors.toList());
    if (this == SHUFFLED) {
      Collections.shuffle(keys, new Random(count));
    }
    return keys;
  }

  private long key(long i) {
    return switch (this) {
      case ASCENDING, SHUFFLED -> i * GAP;
      case DESCENDING -> (HIGHEST - i) * GAP;
      case DENSE -> i;
      case SAME_HASH -> i << 32 | i;
      case SAME_LOW_BITS -> i << 32 | 1;
    };
  }
}
