package org.moveright.properties.packed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.moveright.packed.PackedMap;
import org.moveright.properties.PropertyFailure;
import org.moveright.properties.SequenceText;
import org.moveright.properties.Update;
import org.moveright.properties.Watchdog;

/** A tree that one thread updates, with an {@link AmortizedCost} for each of its arrays. */
final class CountedTree {
  private static final int SENTINELS = 2;

  /** What an update did, by the tree's own counts. A resize's copies are not among the moved. */
  record Work(boolean resized, long moved) {}

  final PackedMap<String> tree;
  final Thresholds thresholds;
  final PackedCoverage coverage;
  private final Fraction share;
  private final Watchdog watchdog;
  private final List<Update> made = new ArrayList<>();
  private AmortizedCost account;
  private int entries = SENTINELS;
  private long resizes;

  /** It may make this share of the moves that its thresholds allow. */
  CountedTree(
      PackedVariant variant,
      Thresholds thresholds,
      Fraction share,
      Watchdog watchdog,
      PackedCoverage coverage) {
    this.tree = variant.create(thresholds.densities());
    this.thresholds = thresholds;
    this.share = share;
    this.watchdog = watchdog;
    this.coverage = coverage;
    account = new AmortizedCost(thresholds, share, tree.image().length(), coverage, this::history);
  }

  /** Makes the update. A closer judge gets the first look, since its findings say more. */
  Work apply(Update update, Consumer<Work> judge) {
    long before = tree.moves();
    call(update);
    long moves = tree.moves() - before;
    // An array grows before the insert, and shrinks after the remove.
    int copied = update.inserts() ? entries : entries - 1;
    // The counts are slow to read, so they are read only if a resize would explain the moves.
    boolean resized = moves >= copied && hasResized();
    entries += update.inserts() ? 1 : -1;
    Work work = new Work(resized, resized ? moves - copied : moves);
    coverage.updates++;
    coverage.moves += moves;
    judge.accept(work);
    account.charge(update.inserts(), work.moved(), resized);
    if (resized) {
      account =
          new AmortizedCost(thresholds, share, tree.image().length(), coverage, this::history);
    }
    account.requireFits(entries);
    return work;
  }

  private void call(Update update) {
    made.add(update);
    long key = update.key();
    try {
      watchdog.watch(
          this::history, update.inserts() ? () -> tree.put(key, "value") : () -> tree.remove(key));
    } catch (RuntimeException e) {
      throw PropertyFailure.thrown(update.toString(), e, history());
    }
  }

  private boolean hasResized() {
    Map<String, Long> counts = tree.restructurings();
    long before = resizes;
    resizes = counts.getOrDefault("grow", 0L) + counts.getOrDefault("shrink", 0L);
    return resizes > before;
  }

  List<String> history() {
    return SequenceText.of("an empty tree with " + thresholds, made);
  }
}
