package org.moveright.benchmarks.cache;

import static org.moveright.benchmarks.cache.Scale.lg;

/**
 * The limits on a packed tree's inserts or removes, amortized. The shape is Theorem 9's. The
 * constants are fitted to the dearest order of keys, since those that its accounting gives are some
 * 15 times too large to notice a tree that does several times the work.
 */
record Theorem9(String tree, boolean inserting) {
  static double moves(int keys) {
    return Math.pow(lg(keys), 2) / 2;
  }

  double transfers(Quantity quantity, Scale at) {
    double moves = moves(at.keys());
    // A remove's window is sparse, so it reads more slots for each entry that it moves.
    double arrays = at.vebWorst() + (inserting ? 2 : 8) * moves / at.b() + 4;
    // Entries lie behind references, so for them the term in lg² N is not divided by B.
    return quantity == Quantity.MEAN_IN_ARRAYS ? arrays : arrays + objectsAMove() * moves + 12;
  }

  /** The tree with locks moves a reference unread. The other reads each cell, and makes marks. */
  private double objectsAMove() {
    if (tree.equals("packed")) {
      return inserting ? 0.25 : 3;
    }
    return inserting ? 5 : 11;
  }
}
