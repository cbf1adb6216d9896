package org.moveright.properties.packed;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.moveright.properties.PropertyFailure;

/**
 * Holds one array, from its making to its resize, to the amortized bounds of {@link Thresholds}.
 */
final class AmortizedCost {
  private final Thresholds thresholds;
  private final int length;
  private final PackedCoverage coverage;
  private final Supplier<List<String>> history;
  private final long movesAnInsert;
  private final long movesARemove;
  private final Fraction slotsAnEntry;
  private long updates;
  private long movedByInserts;
  private long movedByRemoves;

  AmortizedCost(
      Thresholds thresholds,
      Fraction share,
      int length,
      PackedCoverage coverage,
      Supplier<List<String>> history) {
    this.thresholds = thresholds;
    this.length = length;
    this.coverage = coverage;
    this.history = history;
    movesAnInsert = thresholds.movesAnUpdate(true, length, share);
    movesARemove = thresholds.movesAnUpdate(false, length, share);
    slotsAnEntry = thresholds.slotsAnEntry();
  }

  /** Adds an update, whose rebalance moved so many entries, and which may have been the last. */
  void charge(boolean inserts, long moved, boolean resized) {
    updates++;
    if (resized) {
      close(inserts);
    }
    if (inserts) {
      movedByInserts += moved;
      coverage.mostMovedByInsert = Math.max(coverage.mostMovedByInsert, moved);
    } else {
      movedByRemoves += moved;
      coverage.mostMovedByRemove = Math.max(coverage.mostMovedByRemove, moved);
    }
    long total = inserts ? movedByInserts : movedByRemoves;
    long each = inserts ? movesAnInsert : movesARemove;
    if (total > each * updates) {
      throw new PropertyFailure(
          "too-many-moves",
          String.format(
              Locale.ROOT,
              "%s moved %,d entries in %,d updates of an array of %,d slots, which allows %,d an update",
              inserts ? "inserts" : "removes",
              total,
              updates,
              length,
              each),
          history.get());
    }
    coverage.greatestShareOfMoves =
        Math.max(coverage.greatestShareOfMoves, (double) total / (each * updates));
  }

  /** Requires that the array is not too long for so many entries. */
  void requireFits(int entries) {
    int most = slotsAnEntry.times(entries).floor();
    if (length > most) {
      throw new PropertyFailure(
          "array-too-long",
          String.format(
              Locale.ROOT,
              "the array has %,d slots for %,d entries, which may have %,d",
              length,
              entries,
              most),
          history.get());
    }
    coverage.mostSlotsAnEntry = Math.max(coverage.mostSlotsAnEntry, (double) length / entries);
  }

  private void close(boolean grown) {
    int least = thresholds.updatesASlot().times(length).ceiling() - 1;
    if (updates < least) {
      throw new PropertyFailure(
          "resized-too-soon",
          String.format(
              Locale.ROOT,
              "an array of %,d slots was resized at its update %,d, and must serve %,d",
              length,
              updates,
              least),
          history.get());
    }
    coverage.fewestUpdatesASlot = Math.min(coverage.fewestUpdatesASlot, (double) updates / length);
    if (grown) {
      coverage.longestGrown = Math.max(coverage.longestGrown, length);
    } else {
      coverage.longestShrunk = Math.max(coverage.longestShrunk, length);
    }
  }
}
