package org.moveright.packed;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a one-way rebalance: the entries in {@code from..end - 1} are to be spread evenly
 * over {@code first..end - 1}. If the array stood still while it was explored, none goes left
 * (Lemma 4).
 *
 * @param from the first slot that may hold one of the entries
 * @param first {@code from}, unless the low sentinel moves and so the active region shrinks
 * @param end the slot after the window
 * @param entries how many are to be spread
 * @param forInsert whether the first of them is yet to be inserted
 */
record Window(int from, int first, int end, int entries, boolean forInsert) {
  /** Lets an exploration read any slot. */
  static final IntPredicate UNLOCKED = slot -> true;

  /**
   * Explores right from the slot that a new entry needs, for the least window that is not too
   * dense.
   *
   * @param reach is asked before each slot is read
   * @return null if the array ends first, or {@code reach} refuses
   */
  static @Nullable Window forInsert(PackedArray array, int first, IntPredicate reach) {
    int entries = 1;
    for (int slot = first; slot < array.length && reach.test(slot); slot++) {
      entries += array.glance(slot) == null ? 0 : 1;
      if (!array.densities.isTooDense(entries, slot + 1 - first, array.levels)) {
        return new Window(first, first, slot + 1, entries, true);
      }
    }
    return null;
  }

  /**
   * Explores left from the end of the gap around a slot, for the least window that is dense enough.
   *
   * @return null if {@code reach} refuses, or the low sentinel moved past the exploration
   */
  static @Nullable Window forDelete(PackedArray array, int gap, IntPredicate reach) {
    for (int end = gap; reach.test(end); end++) {
      Entry next = array.glance(end);
      if (next != null) {
        return next.isLowSentinel()
            ? new Window(end, end, end + 1, 1, false)
            : endingAt(array, end, reach);
      }
    }
    return null;
  }

  private static @Nullable Window endingAt(PackedArray array, int end, IntPredicate reach) {
    int entries = 0;
    for (int slot = end - 1; slot >= 0 && reach.test(slot); slot--) {
      Entry entry = array.glance(slot);
      if (entry != null) {
        entries++;
        if (!array.densities.isTooSparse(entries, end - slot, array.levels)) {
          return new Window(slot, slot, end, entries, false);
        }
        if (entry.isLowSentinel()) {
          return new Window(slot, end - array.densities.widestFor(entries), end, entries, false);
        }
      }
    }
    return null;
  }

  /** Returns the rank of the first entry that is in the array. */
  int firstRank() {
    return forInsert ? 1 : 0;
  }

  int slotOf(int rank) {
    return first + (int) ((long) rank * (end - first) / entries);
  }

  boolean movesNothing() {
    return entries == 1 && from == first;
  }
}
