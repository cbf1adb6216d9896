package org.moveright.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/**
 * Counts a tree's restructurings, by which the checks know what they have reached.
 *
 * @param <K> the kinds of restructuring
 */
public final class Tally<K extends Enum<K>> {
  private final Class<K> kinds;
  private final LongAdder[] counts;

  /** Starts with none of each kind. */
  public Tally(Class<K> kinds) {
    this.kinds = kinds;
    counts = new LongAdder[kinds.getEnumConstants().length];
    Arrays.setAll(counts, kind -> new LongAdder());
  }

  /** Counts one more. */
  @SuppressWarnings("EnumOrdinal") // Lincheck is slower on a tree that holds an EnumMap.
  public void add(K kind) {
    counts[kind.ordinal()].increment();
  }

  /** Returns the counts, as {@link InspectableMap#restructurings} gives them. */
  public Map<String, Long> counts() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (K kind : kinds.getEnumConstants()) {
      named.put(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), counts[named.size()].sum());
    }
    return named;
  }
}
