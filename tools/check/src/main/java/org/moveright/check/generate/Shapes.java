package org.moveright.check.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the ways to give threads their calls. */
public final class Shapes {
  private Shapes() {}

  /**
   * Returns each way to give the threads this many items each. Any thread may start, and they then
   * take turns in a ring, so of ways that differ only by a turn of that ring one is kept.
   *
   * @param shape as "1|2" for one thread with one item and one with two
   */
  public static <T> List<List<List<T>>> of(List<T> items, String shape) {
    int[] lengths = Stream.of(shape.split("\\|")).mapToInt(Integer::parseInt).toArray();
    int slots = IntStream.of(lengths).sum();
    boolean even = IntStream.of(lengths).distinct().count() == 1;
    List<List<List<T>>> all = new ArrayList<>();
    Set<List<List<T>>> known = new HashSet<>();
    for (int way = 0; way < Math.pow(items.size(), slots); way++) {
      List<List<T>> threads = new ArrayList<>();
      int digits = way;
      for (int length : lengths) {
        List<T> thread = new ArrayList<>();
        for (int i = 0; i < length; i++, digits /= items.size()) {
          thread.add(items.get(digits % items.size()));
        }
        threads.add(thread);
      }
      if (!even || known.add(threads)) {
        all.add(threads);
      }
      for (int turn = 1; even && turn < lengths.length; turn++) {
        List<List<T>> turned = new ArrayList<>(threads);
        Collections.rotate(turned, turn);
        known.add(turned);
      }
    }
    return all;
  }

  /** Returns two or three threads of a few items each, by chance. */
  public static <T> List<List<T>> any(Chance chance, int mostEach, Supplier<T> item) {
    List<List<T>> threads = new ArrayList<>();
    for (int count = 2 + chance.below(2); threads.size() < count; ) {
      int length = 1 + chance.below(count == 2 ? mostEach : Math.max(2, mostEach / 2));
      threads.add(Stream.generate(item).limit(length).toList());
    }
    return threads;
  }
}
