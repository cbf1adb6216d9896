package org.moveright.abtree;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.moveright.core.Backoff;

/**
 * The Elim-ABtree. Each change leaves a record in its leaf. An update of the same key that was
 * under way meanwhile may take its answer from that record, and return without writing.
 *
 * @param <V> the type of the values
 */
public final class ElimAbTree<V> extends AbTree<V> {
  private final Runnable onElimination;

  /** Makes an empty tree with tuned node sizes. */
  public ElimAbTree() {
    this(DEFAULT_A, DEFAULT_B);
  }

  /**
   * Makes an empty tree whose nodes, the root aside, have from a to b keys or children.
   *
   * @param a at least 2
   * @param b from {@code 2a - 1} to 64
   */
  public ElimAbTree(int a, int b) {
    this(a, b, () -> {});
  }

  /** Makes an empty tree with tuned node sizes, which reports each elimination. */
  public ElimAbTree(Runnable onElimination) {
    this(DEFAULT_A, DEFAULT_B, onElimination);
  }

  /**
   * Makes an empty tree that reports each elimination. The tree keeps no count of its own, since
   * that would be the very write that elimination saves.
   *
   * @param onElimination is run by the thread whose call was eliminated, under no lock
   */
  public ElimAbTree(int a, int b, Runnable onElimination) {
    super(new Sizes(a, b), true);
    this.onElimination = requireNonNull(onElimination, "onElimination");
  }

  ElimAbTree(Internal entry, Sizes sizes, Home home, Runnable onElimination) {
    super(entry, sizes, home, true);
    this.onElimination = onElimination;
  }

  /** Makes an empty (2,3)-tree, the smallest there is. */
  public static <V> ElimAbTree<V> tiny() {
    return new ElimAbTree<>(2, 3);
  }

  @Override
  @Nullable Object lockUnlessAnswered(
      Leaf leaf, long key, @Nullable Object expected, @Nullable Object value) {
    Object found = searchLeafOnce(leaf, key);
    if (found != TORN && !changes(expected, found, value)) {
      return found;
    }
    return lockOrElim(leaf, key, expected, value);
  }

  /** Figure 10. */
  private @Nullable Object lockOrElim(
      Leaf leaf, long key, @Nullable Object expected, @Nullable Object value) {
    long start = leaf.version(); // ReadStart
    int round = 0;
    while (true) {
      // Condition C2: a record that is read under an even version is of a change that has ended.
      long version = leaf.awaitEvenVersion(); // AwaitVersion
      Object answer = leaf.record().answerTo(leaf, start, key, expected, value); // ReadRecord
      if (!leaf.unchangedSince(version)) { // ValidateRecord
        continue;
      }
      if (answer != ElimRecord.NO_ANSWER) {
        onElimination.run();
        return answer;
      }
      if (leaf.tryLock()) { // TryLock
        return LOCKED;
      }
      round = Backoff.pause(round);
    }
  }
}
