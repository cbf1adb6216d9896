package org.moveright.benchmarks.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.moveright.benchmarks.KeyOrder;

/**
 * Fills an empty tree, and then empties it in the same order if its paper has removes. The means
 * are over all those calls, resizes included, so they are amortized costs.
 */
final class Updates {
  static final String RANDOM = "random";

  private final String name;
  private final MeteredTree tree;
  private final long[] keys;
  private final String order;
  private final List<Figure> figures = new ArrayList<>();

  private Updates(String name, String order, long[] keys) {
    this.name = name;
    this.order = order;
    this.keys = keys;
    tree = new MeteredTree(name);
  }

  static List<Figure> atRandom(String name, int size) {
    return new Updates(name, RANDOM, MeteredTree.randomKeys(size)).run();
  }

  static List<Figure> hammering(String name, int size, KeyOrder order) {
    long[] keys = IntStream.range(0, size).mapToLong(i -> order.key(i, size)).toArray();
    return new Updates(name, order.toString(), keys).run();
  }

  private List<Figure> run() {
    if (Envelope.of(name) == Envelope.PACKED) {
      measurePacked(true);
      measurePacked(false);
    } else {
      Meter meter = Meter.ofArrays();
      for (long key : keys) {
        meter.measure(() -> tree.insert(key));
      }
      addMeans(order + " insert", meter, Envelope.of(name)::update);
    }
    return figures;
  }

  private void measurePacked(boolean inserting) {
    Meter meter = Meter.ofArrays();
    LongSupplier moves = tree.moves();
    long atStart = moves.getAsLong();
    long before = atStart;
    int slots = tree.slots();
    int largest = 0;
    int largestSlots = slots;
    long[] resize = new long[Meter.BLOCK_BYTES.size()];
    for (int i = 0; i < keys.length; i++) {
      long key = keys[i];
      long[] transfers = meter.measure(inserting ? () -> tree.insert(key) : () -> tree.remove(key));
      long after = moves.getAsLong();
      int others = inserting ? i : keys.length - 1 - i;
      // Only a resize moves every other key and both sentinels.
      if (after - before >= others + 2) {
        if (others > largest) {
          largest = others;
          largestSlots = slots + tree.slots();
          resize = transfers;
        }
        slots = tree.slots();
      }
      before = after;
    }
    String operation = order + (inserting ? " insert" : " remove");
    double mean = (double) (before - atStart) / keys.length;
    figures.add(
        new Figure(
            name, operation, Quantity.MOVES, keys.length, 0, mean, Theorem9.moves(keys.length)));
    addMeans(operation, meter, new Theorem9(name, inserting)::transfers);
    // With no resize these are 0, which makes the check inconclusive. A few keys' is as none.
    if (inserting && largest < keys.length / 8) {
      Arrays.fill(resize, 0);
    }
    int resized = Math.max(1, largest);
    for (int i = 0; i < resize.length; i++) {
      Scale at = new Scale(resized, Meter.BLOCK_BYTES.get(i));
      double each = (double) resize[i] / resized;
      figures.add(
          new Figure(
              name,
              operation,
              Quantity.RESIZE,
              resized,
              at.blockBytes(),
              each,
              Envelope.resize(at, largestSlots)));
    }
  }

  private void addMeans(String operation, Meter meter, ToDoubleBiFunction<Quantity, Scale> limits) {
    List<Quantity> means = List.of(Quantity.MEAN_IN_ARRAYS, Quantity.MEAN);
    figures.addAll(meter.figures(name, operation, keys.length, means, limits));
  }
}
