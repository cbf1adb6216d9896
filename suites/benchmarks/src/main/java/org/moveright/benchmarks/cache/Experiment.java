package org.moveright.benchmarks.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.moveright.benchmarks.KeyOrder;

/** What there is to measure of a tree, and at which sizes. Each is one check. */
enum Experiment {
  SEARCH(
      "search-transfers",
      "A search keeps to the paper's bound on block transfers",
      100_000,
      List.of("greenbst", "packed", "packed-lockfree", "exponential")),
  // The two packed trees share their index.
  INDEX(
      "index-transfers",
      "An update of the index keeps to Lemma 6's bound",
      10_000,
      List.of("packed")),
  UPDATE(
      "update-transfers",
      "Random and hammering updates keep to the paper's bounds",
      3_000,
      List.of("packed", "packed-lockfree", "exponential")),
  AGAINST_RED_BLACK(
      "against-red-black",
      "A search passes fewer nodes than in a red-black tree, and fetches fewer cache lines of keys",
      100_000,
      List.of("o2-tree")),
  SCAN(
      "scan-accesses",
      "A scan costs one descent, and a constant for each entry of the leaves that it reads",
      10_000,
      List.of("o2-tree"));

  /** How many times the keys a deep run has. */
  private static final int DEEPER = 10;

  final String check;
  final String summary;
  private final int mostKeys;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> trees;

  Experiment(String check, String summary, int mostKeys, List<String> trees) {
    this.check = check;
    this.summary = summary;
    this.mostKeys = mostKeys;
    this.trees = trees;
  }

  boolean appliesTo(String tree) {
    return trees.contains(tree);
  }

  /** Returns three sizes that span a hundredfold range, or four for a thousandfold. */
  List<Integer> sizes(boolean deep) {
    List<Integer> sizes = List.of(mostKeys / 100, mostKeys / 10, mostKeys, mostKeys * DEEPER);
    return deep ? sizes : sizes.subList(0, 3);
  }

  /** Returns the runs at one size, each on a tree of its own. */
  List<Supplier<List<Figure>>> runs(String tree, int size, boolean deep) {
    return switch (this) {
      case SEARCH -> List.of(() -> Searches.inTree(tree, size));
      case INDEX -> List.of(() -> IndexUpdates.inTree(tree, size));
      case AGAINST_RED_BLACK -> List.of(() -> RedBlackComparison.at(size));
      case SCAN ->
          List.of(() -> Scans.inO2Tree(4, size), () -> Scans.inO2Tree(MeteredTree.O2_ORDER, size));
      case UPDATE -> {
        List<Supplier<List<Figure>>> runs = new ArrayList<>();
        runs.add(() -> Updates.atRandom(tree, size));
        // Entries move to the right, so descending keys are the dearest.
        for (KeyOrder order : deep ? List.of(KeyOrder.values()) : List.of(KeyOrder.DESCENDING)) {
          runs.add(() -> Updates.hammering(tree, size, order));
        }
        yield runs;
      }
    };
  }
}
