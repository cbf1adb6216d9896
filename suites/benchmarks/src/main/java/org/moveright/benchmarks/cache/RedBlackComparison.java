package org.moveright.benchmarks.cache;

import static org.moveright.benchmarks.cache.Scale.lg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * §3.1 of the O2-tree's paper: the same searches in an O2-tree and in a {@link RedBlackTree}, whose
 * figures are the limits. Half are for keys that are there.
 */
final class RedBlackComparison {
  static final String OURS = "search among blocks";
  static final String THEIRS = "search among single entries";

  /** A leaf here is an object and two arrays, and a router has a lock. The paper's is one page. */
  private static final double WITH_EVERYTHING = 1.5;

  /** The paper speaks of cache lines, and of no larger block. */
  private static final int CACHE_LINE = 64;

  private static final int EACH = 500;
  private static final List<Quantity> MEANS = List.of(Quantity.MEAN_IN_KEYS, Quantity.MEAN);

  private interface Search {
    void run(long key, boolean present, HeapAccesses.Listener to);
  }

  private final int size;
  private final Meter meter = Meter.ofComparedKeys();
  private int depth;
  private int deepest;

  private RedBlackComparison(long[] keys, Search search) {
    size = keys.length - EACH;
    for (int i = 0; i < EACH; i++) {
      measure(search, keys[(int) ((long) i * size / EACH)], true);
      measure(search, keys[size + i], false);
    }
  }

  static List<Figure> at(int size) {
    long[] keys = MeteredTree.randomKeys(size + EACH);
    RedBlackTree single = new RedBlackTree(Arrays.stream(keys, 0, size));
    MeteredTree blocks = MeteredTree.o2Tree(MeteredTree.O2_ORDER, Arrays.stream(keys, 0, size));
    Search inBlocks =
        (key, present, to) -> HeapAccesses.record(to, () -> blocks.search(key, present));

    double height = 2 * lg(size + 1);
    List<Figure> theirs =
        new RedBlackComparison(keys, single::search)
            .figures("red-black tree", THEIRS, quantity -> height);
    List<Figure> ours =
        new RedBlackComparison(keys, inBlocks)
            .figures("o2-tree", OURS, quantity -> limit(theirs, quantity));
    return Stream.concat(ours.stream(), theirs.stream()).toList();
  }

  private static double limit(List<Figure> theirs, Quantity quantity) {
    double same =
        theirs.stream()
            .filter(each -> each.quantity() == quantity)
            .findFirst()
            .orElseThrow()
            .value();
    return switch (quantity) {
      case DEPTH -> same - 1;
      case MEAN -> WITH_EVERYTHING * same;
      default -> Math.nextDown(same);
    };
  }

  private void measure(Search search, long key, boolean present) {
    depth = 0;
    meter.measure(() -> search.run(key, present, this::touch));
    deepest = Math.max(deepest, depth);
  }

  /** A search reads the key of each node that it passes, once. */
  private void touch(Part part, long address, long bytes) {
    depth += part == Part.KEY_FIELD ? 1 : 0;
    meter.touch(part, address, bytes);
  }

  private List<Figure> figures(String tree, String operation, ToDoubleFunction<Quantity> limits) {
    List<Figure> figures =
        new ArrayList<>(
            meter.figures(tree, operation, size, MEANS, (each, at) -> limits.applyAsDouble(each)));
    figures.removeIf(figure -> figure.blockBytes() != CACHE_LINE);
    double limit = limits.applyAsDouble(Quantity.DEPTH);
    figures.add(new Figure(tree, operation, Quantity.DEPTH, size, 0, deepest, limit));
    return figures;
  }
}
