package org.moveright.packed;

import org.jspecify.annotations.Nullable;

/**
 * What a slot holds. Under locks that is an entry or null. Cells are immutable, and the lock-free
 * tree tells them apart by identity.
 */
abstract sealed class Cell permits Entry, Cell.Vacancy, Cell.Mark, Cell.Frozen {
  /** A slot that has been emptied. One that was never used holds null. */
  static final class Vacancy extends Cell {}

  /**
   * §5's marker. It stands in an entry's slot, and tells any thread how to finish putting {@code
   * arriving} into the gap that follows: the entry itself for a move, or a new one for an insert.
   */
  static final class Mark extends Cell {
    final int from;
    final Entry entry;
    final int to;
    final @Nullable Cell vacancy;
    final Entry arriving;

    Mark(int from, Entry entry, int to, @Nullable Cell vacancy, Entry arriving) {
      this.from = from;
      this.entry = entry;
      this.to = to;
      this.vacancy = vacancy;
      this.arriving = arriving;
    }

    /** Says whether what stood at {@code to} shows that the entry can never arrive. */
    boolean isRefusedBy(@Nullable Object found) {
      return found instanceof Frozen frozen && frozen.cell == vacancy;
    }

    /** Returns what takes the mark's place. It is new, so that a stale CAS on the slot fails. */
    Cell successor(boolean arrived) {
      return arrived && arriving == entry ? new Vacancy() : new Entry(entry.key, entry.value);
    }
  }

  /** The last thing that a slot held before a resize, which is never a mark. */
  static final class Frozen extends Cell {
    final @Nullable Cell cell;

    Frozen(@Nullable Cell cell) {
      this.cell = cell;
    }
  }
}
