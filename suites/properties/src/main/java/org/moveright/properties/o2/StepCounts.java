package org.moveright.properties.o2;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Stream;
import org.moveright.o2.O2Tree;

/**
 * What a tree has done so far, by its own counts.
 *
 * @param leafChanges the splits and merges of leaves, which are all that can unbalance the index
 * @param rotations the rebalancing steps that rotate
 * @param recolourings the steps that move weight, and a violation with it, up the path
 */
record StepCounts(long leafChanges, long rotations, long recolourings) {
  static StepCounts of(O2Tree<?> tree) {
    Map<String, Long> counts = tree.restructurings();
    return new StepCounts(
        sum(counts, "leaf-split", "leaf-merge"),
        sum(counts, "rotation", "double-rotation", "weight-rotation"),
        sum(counts, "blacking", "weight-push"));
  }

  private static long sum(Map<String, Long> counts, String... kinds) {
    return Stream.of(kinds).mapToLong(kind -> requireNonNull(counts.get(kind), kind)).sum();
  }

  long steps() {
    return rotations + recolourings;
  }
}
