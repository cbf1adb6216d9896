package org.moveright.exponential;

import java.util.stream.DoubleStream;

/**
 * Gives each key its height. The paper tosses coins at each insert. Here they are a hash of the
 * seed and the key, so a key that is removed and inserted again does not get a second chance, and
 * the tree's shape does not depend on the schedule.
 */
final class Promotion {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long salt;

  /** A key is promoted from height h if its 63 bits of hash are below {@code limits[h]}. */
  private final long[] limits;

  Promotion(double alpha, long seed) {
    if (!(alpha > 1 && alpha < 2)) {
      throw new IllegalArgumentException("alpha must lie between 1 and 2, but is " + alpha);
    }
    // Each seed sends one key to the very top. For a salt of 0 that would be key 0.
    salt = mix(seed == 0 ? GOLDEN_RATIO : seed);
    // To leave height h takes 1 + alpha + ... + alpha^h lucky bits. StrictMath is the same
    // anywhere.
    limits =
        DoubleStream.iterate(1, bits -> bits < Long.SIZE - 1, bits -> 1 + alpha * bits)
            .mapToLong(bits -> (long) StrictMath.pow(2, Long.SIZE - 1 - bits))
            .toArray();
  }

  /** Says whether a key that has reached this height goes higher. */
  boolean promotes(long key, int height) {
    return height < limits.length && mix(salt + key * GOLDEN_RATIO) >>> 1 < limits[height];
  }

  /** Stafford's thirteenth variant of MurmurHash3's finalizer. */
  private static long mix(long bits) {
    long once = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    long twice = (once ^ (once >>> 27)) * 0x94d049bb133111ebL;
    return twice ^ (twice >>> 31);
  }
}
