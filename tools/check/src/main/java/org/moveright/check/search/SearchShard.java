package org.moveright.check.search;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.moveright.interleave.steered.Steps;

/** One of the JVMs among which the scenarios are dealt out. A search keeps only one core busy. */
public record SearchShard(int index, int count) implements Serializable {
  public static final SearchShard WHOLE = new SearchShard(0, 1);

  <T> List<T> shareOf(List<T> all, int part) {
    // By a hash, since the lists repeat with short periods.
    return IntStream.range(0, all.size())
        .filter(i -> Math.floorMod(i + Steps.mix(i / count, part), count) == index)
        .mapToObj(all::get)
        .toList();
  }
}
