package org.moveright.jcstress;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.moveright.core.InspectableMap;
import org.moveright.registry.Registry;
import org.moveright.registry.TreeKind;

/** A tiny tree in which one more insert, of the trigger, causes a given kind of restructuring. */
final class Setup {
  /** Asks for an empty tree. */
  static final String NO_KIND = "none";

  /**
   * How often a reader looks for the trigger before it gives up. A reader that looks once is faster
   * than the writer, runs ahead of it, and overlaps in under one sample in a hundred.
   */
  static final int POLLS = 32;

  private static final String TREE_PROPERTY = "moveright.tree";
  private static final String KIND_PROPERTY = "moveright.restructuring";
  private static final int MAX_KEYS = 200;

  /** Leaves room for a test's own keys beside the trigger. */
  private static final int GAP = 10;

  private final TreeKind.Factory factory;
  final long[] prefix;
  final long trigger;

  /** The values of the prefix, made once so that the actors allocate nothing. */
  final Object[] values;

  private Setup(TreeKind.Factory factory, long[] prefix, long trigger) {
    this.factory = factory;
    this.prefix = prefix;
    this.trigger = trigger;
    values = Arrays.stream(prefix).mapToObj(key -> "v" + key).toArray();
  }

  /** JCStress makes a test's state with no arguments, so its JVM is told by system properties. */
  static List<String> jvmOptions(String tree, String kind) {
    return List.of("-D" + TREE_PROPERTY + "=" + tree, "-D" + KIND_PROPERTY + "=" + kind);
  }

  static Setup ofThisJvm() {
    TreeKind tree = Registry.named(System.getProperty(TREE_PROPERTY, ""));
    return find(tree.tiny(), System.getProperty(KIND_PROPERTY, NO_KIND)).orElseThrow();
  }

  /** Tries ascending, descending and scattered inserts, until one of them causes the kind. */
  static Optional<Setup> find(TreeKind.Factory factory, String kind) {
    if (kind.equals(NO_KIND)) {
      return Optional.of(new Setup(factory, new long[0], GAP));
    }
    for (LongStream order :
        List.of(
            LongStream.rangeClosed(1, MAX_KEYS),
            LongStream.rangeClosed(1, MAX_KEYS).map(i -> MAX_KEYS - i),
            new Random(1).longs(MAX_KEYS, 0, 1_000).distinct())) {
      long[] keys = order.map(i -> i * GAP).toArray();
      InspectableMap<Object> tree = factory.create();
      for (int i = 0; i < keys.length; i++) {
        long before = tree.restructurings().getOrDefault(kind, 0L);
        tree.put(keys[i], "value");
        // With no prefix there would be nothing for a reader to miss.
        if (i > 0 && tree.restructurings().getOrDefault(kind, 0L) > before) {
          return Optional.of(new Setup(factory, Arrays.copyOf(keys, i), keys[i]));
        }
      }
    }
    return Optional.empty();
  }

  InspectableMap<Object> newTree() {
    InspectableMap<Object> tree = factory.create();
    for (int i = 0; i < prefix.length; i++) {
      tree.put(prefix[i], values[i]);
    }
    return tree;
  }

  /** Describes the setup for people. */
  String describe(String kind) {
    return kind.equals(NO_KIND)
        ? "the tree starts empty"
        : "the tree holds "
            + Arrays.toString(prefix)
            + ", and inserting "
            + trigger
            + " causes a "
            + kind;
  }
}
