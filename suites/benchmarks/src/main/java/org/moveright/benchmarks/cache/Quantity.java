package org.moveright.benchmarks.cache;

/** What a figure counts. */
public enum Quantity {
  MEAN_IN_KEYS("transfers of keys on average"),
  WORST_IN_KEYS("transfers of keys at worst"),
  MEAN_IN_ARRAYS("transfers of arrays on average"),
  WORST_IN_ARRAYS("transfers of arrays at worst"),
  MEAN("transfers on average"),
  WORST("transfers at worst"),
  RESIZE("transfers a key in the largest resize"),
  MOVES("moves on average"),
  DEPTH("nodes of the index at worst"),
  ACCESSES("memory accesses at worst");

  final String words;

  Quantity(String words) {
    this.words = words;
  }

  /** Returns the property that fails if such a figure passes its limit. */
  String property() {
    return switch (this) {
      case MOVES -> "too-many-moves";
      case DEPTH -> "too-high";
      case ACCESSES -> "too-many-accesses";
      default -> "too-many-transfers";
    };
  }
}
