package org.moveright.abtree;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;

/** Counts a tree's restructurings, by which the checks know what they have reached. */
final class Tally {
  enum Kind {
    /** The root was a leaf, and split. */
    ROOT_SPLIT,
    /** Any other leaf split, under a tag. */
    LEAF_SPLIT,
    /** A tagged node's children joined its parent's. */
    TAG_ABSORBED,
    /** They did not fit, so the parent split. */
    INNER_SPLIT,
    LEAF_DISTRIBUTE,
    LEAF_MERGE,
    INNER_DISTRIBUTE,
    INNER_MERGE,
    /** The root's last two children merged, and became the root. */
    ROOT_COLLAPSE
  }

  private final AtomicLongArray counts = new AtomicLongArray(Kind.values().length);

  @SuppressWarnings("EnumOrdinal") // An EnumMap of counters would be nine more objects a tree.
  void add(Kind kind) {
    counts.incrementAndGet(kind.ordinal());
  }

  Map<String, Long> counts() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      named.put(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), counts.get(named.size()));
    }
    return named;
  }
}
