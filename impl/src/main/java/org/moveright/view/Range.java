package org.moveright.view;

/** The keys of a sub-map. The ends are kept as given, because they limit its own sub-maps. */
record Range(long low, boolean lowIncluded, long high, boolean highIncluded) {
  static final Range ALL = new Range(Long.MIN_VALUE, true, Long.MAX_VALUE, true);

  Range {
    if (low > high) {
      throw new IllegalArgumentException("The range's ends are in the wrong order");
    }
  }

  boolean contains(long key) {
    return (key > low || (key == low && lowIncluded))
        && (key < high || (key == high && highIncluded));
  }

  Range from(long key, boolean included) {
    requireEnd(key, included);
    return new Range(key, included, high, highIncluded);
  }

  Range upTo(long key, boolean included) {
    requireEnd(key, included);
    return new Range(low, lowIncluded, key, included);
  }

  Range between(long from, boolean fromIncluded, long to, boolean toIncluded) {
    requireEnd(from, fromIncluded);
    requireEnd(to, toIncluded);
    return new Range(from, fromIncluded, to, toIncluded);
  }

  /** Returns the key, or throws if it is outside. */
  long require(long key) {
    requireEnd(key, true);
    return key;
  }

  private void requireEnd(long key, boolean included) {
    if (included ? !contains(key) : (key < low || key > high)) {
      throw new IllegalArgumentException("Key " + key + " is outside the sub-map's range");
    }
  }
}
