package org.moveright.benchmarks.cache;

import static org.moveright.benchmarks.cache.Scale.lg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** §3.2 of the O2-tree's paper: the time of a range search, counted in accesses to memory. */
final class Scans {
  private static final int PLACES = 20;

  private Scans() {}

  static List<Figure> inO2Tree(int order, int size) {
    long[] keys = MeteredTree.randomKeys(size);
    MeteredTree tree = MeteredTree.o2Tree(order, Arrays.stream(keys));
    Arrays.sort(keys);
    List<Figure> figures = new ArrayList<>();
    for (int entries = 1; entries <= size; entries *= 10) {
      long worst = 0;
      for (long place = 0; place < PLACES; place++) {
        int from = (int) (place * (size - entries) / (PLACES - 1));
        worst = Math.max(worst, accesses(tree, keys[from], keys[from + entries - 1], entries));
      }
      String operation = operation(entries, order);
      double limit = limit(order, size, entries);
      figures.add(new Figure("o2-tree", operation, Quantity.ACCESSES, size, 0, worst, limit));
    }
    return figures;
  }

  static String operation(int entries, int order) {
    return String.format(Locale.ROOT, "scan of %,d at order %d", entries, order);
  }

  private static long accesses(MeteredTree tree, long first, long last, int entries) {
    long[] count = {0};
    HeapAccesses.record(
        (part, address, bytes) -> count[0]++, () -> tree.scan(first, last, entries));
    return count[0];
  }

  /**
   * The constants are ours. The paper's bound has no term in the order, so it takes that for a
   * constant. Here the leaves at both ends are read whole.
   */
  private static double limit(int order, int size, int entries) {
    double leaves = Math.ceil(size / Math.ceil(order / 2.0));
    return 12 * lg(leaves) + 48.0 * entries + 20.0 * order + 50;
  }
}
