package org.moveright.benchmarks.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToDoubleBiFunction;

/**
 * Counts the transfers of operations, each from an empty cache, for every block size at once. Each
 * size has one cache that sees every access, and one that sees only what a paper's model has.
 */
final class Meter implements HeapAccesses.Listener {
  static final List<Integer> BLOCK_BYTES = List.of(64, 512, 4096);

  /** Few, so that the cache never holds much of a tree or of a large rebalance. */
  static final int CACHE_BLOCKS = 32;

  /** The transfers of the operations so far, at one block size. */
  private record Reading(
      int blockBytes, LongSummaryStatistics modelled, LongSummaryStatistics all) {
    double of(Quantity quantity) {
      return switch (quantity) {
        case MEAN_IN_KEYS, MEAN_IN_ARRAYS -> modelled.getAverage();
        case WORST_IN_KEYS, WORST_IN_ARRAYS -> modelled.getMax();
        case MEAN -> all.getAverage();
        case WORST -> all.getMax();
        case RESIZE, MOVES, DEPTH, ACCESSES ->
            throw new IllegalArgumentException("No meter counts " + quantity);
      };
    }
  }

  /** Says which accesses a paper's model has. */
  private interface Model {
    boolean has(Part part, long bytes);
  }

  private final Model model;
  private final LruCache[] modelled = caches();
  private final LruCache[] all = caches();
  private final List<Reading> readings = noReadings();

  private Meter(Model model) {
    this.model = model;
  }

  /** Returns a meter whose model has only the arrays of keys. */
  static Meter ofKeys() {
    return new Meter((part, bytes) -> part == Part.KEYS);
  }

  /** Returns a meter whose model has every array, and no object. */
  static Meter ofArrays() {
    return new Meter((part, bytes) -> part == Part.KEYS || part == Part.OTHER_ARRAY);
  }

  /** Returns a meter whose model has the keys alone, wherever they lie, and no array's length. */
  static Meter ofComparedKeys() {
    return new Meter(
        (part, bytes) -> part == Part.KEY_FIELD || (part == Part.KEYS && bytes == Long.BYTES));
  }

  private static LruCache[] caches() {
    return BLOCK_BYTES.stream()
        .map(bytes -> new LruCache(bytes, CACHE_BLOCKS * bytes))
        .toArray(LruCache[]::new);
  }

  private static List<Reading> noReadings() {
    return BLOCK_BYTES.stream()
        .map(bytes -> new Reading(bytes, new LongSummaryStatistics(), new LongSummaryStatistics()))
        .toList();
  }

  /** Runs an operation, and returns all its transfers at each block size. */
  long[] measure(Runnable operation) {
    HeapAccesses.record(this, operation);
    long[] transfers = new long[all.length];
    for (int size = 0; size < all.length; size++) {
      transfers[size] = all[size].drain();
      readings.get(size).all().accept(transfers[size]);
      readings.get(size).modelled().accept(modelled[size].drain());
    }
    return transfers;
  }

  @Override
  public void touch(Part part, long address, long bytes) {
    for (LruCache cache : all) {
      cache.touch(address, bytes);
    }
    if (model.has(part, bytes)) {
      for (LruCache cache : modelled) {
        cache.touch(address, bytes);
      }
    }
  }

  /** Returns these quantities of the operations so far, at each block size. */
  List<Figure> figures(
      String tree,
      String operation,
      int keys,
      List<Quantity> quantities,
      ToDoubleBiFunction<Quantity, Scale> limits) {
    List<Figure> figures = new ArrayList<>();
    for (Quantity quantity : quantities) {
      for (Reading reading : readings) {
        int bytes = reading.blockBytes();
        double limit = limits.applyAsDouble(quantity, new Scale(keys, bytes));
        figures.add(
            new Figure(tree, operation, quantity, keys, bytes, reading.of(quantity), limit));
      }
    }
    return figures;
  }
}
