package org.moveright.packed;

import java.util.concurrent.atomic.LongAdder;
import org.moveright.core.Tally;

/** What one tree has done to keep its densities. No operation reads it. */
final class Work {
  enum Kind {
    /** An insert moved entries to free its slot. */
    INSERT_REBALANCE,
    /** An insert found no window before the array's end, and began a resize. */
    GROW,
    /** A remove moved entries to close its gap. */
    DELETE_REBALANCE,
    /** A remove moved the low sentinel far enough to begin a resize. */
    SHRINK
  }

  final Tally<Kind> tally = new Tally<>(Kind.class);
  final LongAdder moves = new LongAdder();

  void rebalanced(boolean forInsert, int moved) {
    if (moved > 0) {
      tally.add(forInsert ? Kind.INSERT_REBALANCE : Kind.DELETE_REBALANCE);
      moves.add(moved);
    }
  }

  void resized(Kind cause) {
    tally.add(cause);
  }

  void copied(int entries) {
    moves.add(entries);
  }
}
