package org.moveright.jcstress.packed;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moveright.packed.ArrayImage;
import org.moveright.packed.ArrayImage.Occupant;
import org.moveright.packed.PackedMap;
import org.moveright.registry.TreeKind;

/**
 * A tree with the keys from 1, in which a few puts of lesser keys move several of them past one
 * slot. Each key's value is the key, as an {@code Integer}.
 *
 * @param keys how many there are
 * @param stop the key that is in that slot before the puts
 */
record Overtaking(TreeKind.Factory factory, int keys, int stop) {
  static final int PASSING = 3;

  private static final int PUTS = 4;
  private static final int MAX_KEYS = 64;

  /** Finds the smallest such tree, by trying. The puts must not resize it: that moves no key. */
  static Optional<Overtaking> find(TreeKind.Factory factory) {
    return IntStream.rangeClosed(PASSING, MAX_KEYS)
        .boxed()
        .flatMap(
            keys ->
                IntStream.range(PASSING, keys)
                    .mapToObj(stop -> new Overtaking(factory, keys, stop)))
        .filter(candidate -> candidate.passing() >= PASSING)
        .findFirst();
  }

  /** Counts the keys up to the stop that end up beyond its slot, in the same array. */
  long passing() {
    PackedMap<Integer> tree = newTree();
    List<Occupant> before = tree.image().entries();
    long grown = tree.restructurings().getOrDefault("grow", 0L);
    push(tree);
    if (tree.restructurings().getOrDefault("grow", 0L) > grown) {
      return 0;
    }
    ArrayImage after = tree.image();
    int slot = before.get(stop).slot();
    return after.entries().stream()
        .filter(entry -> entry.key() >= 1 && entry.key() <= stop && entry.slot() > slot)
        .count();
  }

  PackedMap<Integer> newTree() {
    PackedMap<Integer> tree = (PackedMap<Integer>) factory.<Integer>create();
    for (int key = keys; key >= 1; key--) {
      tree.put(key, key);
    }
    return tree;
  }

  /** Makes the puts. */
  static void push(PackedMap<Integer> tree) {
    for (int key = 0; key > -PUTS; key--) {
      tree.put(key, key);
    }
  }
}
