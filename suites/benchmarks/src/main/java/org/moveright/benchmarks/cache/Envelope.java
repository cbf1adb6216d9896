package org.moveright.benchmarks.cache;

import static org.moveright.benchmarks.cache.Scale.lg;

import java.util.List;

/**
 * The limits that a paper's trees must keep to. Each has the shape of the paper's bound. Where the
 * paper gives no constant, or leaves out what a JVM must touch, the constant is ours. {@link
 * Theorem9} has the limits on a packed tree's updates.
 */
enum Envelope {
  GREENBST("greenbst") {
    @Override
    double search(Quantity quantity, Scale at) {
      double lemma = 4 * Math.ceil(lg(2.0 * at.keys()) / lg(at.b() + 1));
      // As much again for the child map, which has the keys' layout, the headers and the links.
      return isOfKeys(quantity) ? lemma : 2 * lemma;
    }
  },

  PACKED("packed", "packed-lockfree") {
    @Override
    double search(Quantity quantity, Scale at) {
      // Below the index lie four objects, a leaf of eight slots, and the entries behind those.
      return switch (quantity) {
        case MEAN_IN_KEYS -> at.vebMean();
        case WORST_IN_KEYS -> at.vebWorst();
        case MEAN -> at.vebMean() + 12;
        default -> at.vebWorst() + 20;
      };
    }
  },

  EXPONENTIAL("exponential") {
    private static final double ALPHA = 1.9;

    @Override
    double search(Quantity quantity, Scale at) {
      return switch (quantity) {
        case MEAN_IN_KEYS -> 1.7 * theorem2(at);
        case WORST_IN_KEYS -> 4 * theorem2(at);
        case MEAN -> 8 * theorem2(at);
        default -> 12 * theorem2(at);
      };
    }

    @Override
    double update(Quantity quantity, Scale at) {
      return (quantity == Quantity.MEAN_IN_ARRAYS ? 6 : 12) * theorem2(at);
    }

    private static double theorem2(Scale at) {
      return at.logBN() + lg(lg(at.b())) / lg(ALPHA);
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> trees;

  Envelope(String... trees) {
    this.trees = List.of(trees);
  }

  static Envelope of(String tree) {
    for (Envelope envelope : values()) {
      if (envelope.trees.contains(tree)) {
        return envelope;
      }
    }
    throw new IllegalArgumentException("No paper bounds the transfers of " + tree);
  }

  abstract double search(Quantity quantity, Scale at);

  double update(Quantity quantity, Scale at) {
    throw new UnsupportedOperationException(this + " has no one bound on updates");
  }

  /**
   * Lemma 6. The entries add one transfer for each leaf of eight slots, and twice that may pass.
   */
  static double indexUpdate(Quantity quantity, Scale at, int slots) {
    double lemma = at.vebWorst() + slots / at.b() + 1;
    return quantity == Quantity.WORST_IN_ARRAYS ? lemma : lemma + slots / 4.0 + 4;
  }

  /**
   * Lemma 8, for each key. Its proof gives m (log_B m + 1) for the m slots of both arrays, and
   * takes m to be O(N). A fifth of the old one is active and an eighth of that is full, so m is
   * under 47 N.
   */
  static double resize(Scale at, int slots) {
    double slotsAKey = Math.min((double) slots / at.keys(), 47);
    return slotsAKey * (new Scale(slots, at.blockBytes()).logBN() + 1);
  }

  static boolean isOfKeys(Quantity quantity) {
    return quantity == Quantity.MEAN_IN_KEYS || quantity == Quantity.WORST_IN_KEYS;
  }
}
