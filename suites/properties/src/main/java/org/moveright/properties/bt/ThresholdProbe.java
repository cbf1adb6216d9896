package org.moveright.properties.bt;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.LongStream;
import org.moveright.bt.BtTree;
import org.moveright.core.NodeImage;
import org.moveright.harness.Finding;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.Watchdog;

/**
 * {@code bt-tree/best-threshold}. It sets off every merge of leaves that a capacity allows. Whether
 * the tree makes one leaf or two, the other choice must not stay in balance for longer. Then no
 * other threshold is better, over whichever cases one takes the worst or the mean.
 */
final class ThresholdProbe {
  private static final int LEAST_CAPACITY = 6;
  private static final int SMALL = 2;

  /** How many merges went best into one leaf, and how many into two. */
  private final long[] strictlyBest = new long[2];

  private long merges;

  Finding run(int mostCapacity) throws InterruptedException, ExecutionException {
    Watchdog watchdog = Watchdog.ofLoneThread();
    return watchdog.guard(
        () -> {
          for (int capacity = LEAST_CAPACITY; capacity <= mostCapacity; capacity++) {
            for (int sibling = SMALL; sibling <= capacity; sibling++) {
              Merge merge = new Merge(capacity, sibling);
              watchdog.watch(merge::history, () -> judge(merge));
            }
          }
          return verdict(mostCapacity);
        });
  }

  private record Merge(int capacity, int sibling) {
    List<String> history() {
      return List.of(
          "In a tree of capacity %d, a remove finds a leaf of 2 keys beside one of %d."
              .formatted(capacity, sibling));
    }

    /** Returns the sizes of the leaves that the tree makes. */
    List<Integer> make() {
      BtTree<String> tree = new BtTree<>(capacity);
      LongStream.rangeClosed(1, capacity + 1).forEach(key -> tree.put(key, "value"));
      List<NodeImage> halves = tree.image().children();
      halves.get(0).keys().stream().filter(key -> key > SMALL).forEach(tree::remove);
      List<Long> right = halves.get(1).keys();
      right.stream().skip(sibling).forEach(tree::remove);
      LongStream.range(right.size(), sibling).forEach(i -> tree.put(capacity + 2 + i, "value"));
      NodeImage before = tree.image();
      tree.remove(1);
      return Rebalance.between(before, tree.image(), 1, -1).get(0).out();
    }

    /** Counts the fewest operations that fill one of these nodes, or bring one down to 2. */
    int life(List<Integer> sizes) {
      return sizes.stream()
          .mapToInt(size -> Math.min(capacity - size, size - SMALL))
          .min()
          .orElseThrow();
    }
  }

  private void judge(Merge merge) {
    List<Integer> made = merge.make();
    int total = SMALL + merge.sibling();
    if (made.stream().mapToInt(Integer::intValue).sum() != total) {
      throw new PropertyFailure("wrong-keys", "the merge made " + made, merge.history());
    }
    List<Integer> other = made.size() == 1 ? List.of((total + 1) / 2, total / 2) : List.of(total);
    if (merge.life(other) > merge.life(made)) {
      throw new PropertyFailure(
          "not-the-best-merge",
          "at C = %d a merge made leaves of %s, which last %d operations, and %s would last %d"
              .formatted(merge.capacity(), made, merge.life(made), other, merge.life(other)),
          merge.history());
    }
    merges++;
    strictlyBest[made.size() - 1] += merge.life(made) > merge.life(other) ? 1 : 0;
  }

  private Finding verdict(int mostCapacity) {
    if (strictlyBest[0] == 0 || strictlyBest[1] == 0) {
      return new Finding.Inconclusive("one leaf and two were not each the better choice once");
    }
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "capacities %d to %d, a leaf of 2 keys beside a sibling of each size: %,d merges",
            LEAST_CAPACITY,
            mostCapacity,
            merges),
        Map.of("merges", merges),
        List.of(
            "one leaf was strictly better in " + strictlyBest[0] + " merges",
            "two leaves were strictly better in " + strictlyBest[1] + " merges"));
  }
}
