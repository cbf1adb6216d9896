package org.moveright.benchmarks.cache;

import java.util.Locale;

/**
 * One measurement, beside its envelope.
 *
 * @param tree the tree, or what it is compared with
 * @param operation such as {@code search} or {@code descending insert}
 * @param quantity what was counted
 * @param keys N
 * @param blockBytes the block size, or 0 if no blocks are counted
 * @param value what was measured
 * @param limit the most that the envelope allows
 */
public record Figure(
    String tree,
    String operation,
    Quantity quantity,
    int keys,
    int blockBytes,
    double value,
    double limit) {
  /** Says whether it keeps to the envelope, which no NaN does. */
  public boolean withinLimit() {
    return value <= limit;
  }

  /** Returns it as a line for people. */
  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s, N = %,d%s: %,.1f %s, of %,.1f allowed",
        operation,
        keys,
        blockBytes == 0 ? "" : String.format(Locale.ROOT, ", %,d-byte blocks", blockBytes),
        value,
        quantity.words,
        limit);
  }
}
