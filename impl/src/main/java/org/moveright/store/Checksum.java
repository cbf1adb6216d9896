package org.moveright.store;

/** The one checksum of the formats. It is against accidents, and not against forgery. */
public final class Checksum {
  /** The greatest number that fits in a checked word. */
  public static final long MAX_PAYLOAD = (1L << 40) - 1;

  /** What {@link #payloadOf} gives for a word that fails its check. */
  public static final long BAD = -1;

  private static final long ODD = 0x9E3779B97F4A7C15L;

  private Checksum() {}

  /** Adds a word to a sum. A change to either alone always changes the result. */
  public static long add(long sum, long word) {
    long mixed = ((sum ^ word) + 1) * ODD;
    return mixed ^ (mixed >>> 29);
  }

  /** Adds the words from one index up to another. */
  public static long add(long sum, long[] words, int from, int to) {
    long total = sum;
    for (int i = from; i < to; i++) {
      total = add(total, words[i]);
    }
    return total;
  }

  /** Packs a number and a check of it and its address in one word, which one write can change. */
  public static long checkedWord(long at, long payload) {
    // The top bit is set, so that a word of zeros is never right.
    return (add(add(0, at), payload) & ~MAX_PAYLOAD) | Long.MIN_VALUE | payload;
  }

  /** Unpacks a checked word, or returns {@link #BAD}. */
  public static long payloadOf(long at, long word) {
    long payload = word & MAX_PAYLOAD;
    return word == checkedWord(at, payload) ? payload : BAD;
  }
}
