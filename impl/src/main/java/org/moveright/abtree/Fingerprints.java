package org.moveright.abtree;

/** One-byte hashes of keys, eight to a word, which a search compares all at once. */
final class Fingerprints {
  private static final long EVERY_BYTE = 0x0101_0101_0101_0101L;

  /** Multiplying by this brings the top bit of each byte into the top byte, in order. */
  private static final long GATHER = 0x0002_0408_1020_4081L;

  private Fingerprints() {}

  /** Fibonacci hashing, under which keys that are close have different bytes. */
  private static long of(long key) {
    return (key * 0x9E37_79B9_7F4A_7C15L) >>> 56;
  }

  /** Returns the word with this key's fingerprint at a place from 0 to 7. */
  static long with(long word, int place, long key) {
    return (word & ~(0xFFL << (8 * place))) | (of(key) << (8 * place));
  }

  /** Returns a bit for each place that has this key's fingerprint, and seldom one for another. */
  static long matches(long word, long key) {
    long differences = word ^ (of(key) * EVERY_BYTE);
    long zeros = (differences - EVERY_BYTE) & ~differences & (EVERY_BYTE << 7);
    return (zeros * GATHER) >>> 56;
  }
}
