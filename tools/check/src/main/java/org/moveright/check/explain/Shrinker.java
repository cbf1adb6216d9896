package org.moveright.check.explain;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;

/** Takes calls out of a failing race, halves first, for as long as it still fails the same way. */
public final class Shrinker {
  /** Tries to make a race fail. */
  public interface Attempt {
    /** With one thread, the race has all its calls, and nothing is read back. */
    Optional<Failure> on(Race race);
  }

  private static final Duration LIMIT = Duration.ofSeconds(10);

  /**
   * A long row loses no piece smaller than this share of it. Each try at a race costs many runs,
   * and a restructuring seldom comes after fewer calls.
   */
  private static final int FINEST_SHARE = 20;

  private static final int FINEST_SHARE_ALONE = 200;

  private final Attempt attempt;
  private final Consumer<Failure> progress;
  private final Instant deadline = Instant.now().plus(LIMIT);
  private Failure best;

  /** Tells of each smaller failure as it is found, since the next attempt may hang. */
  public Shrinker(Failure failure, Attempt attempt, Consumer<Failure> progress) {
    best = failure;
    this.attempt = attempt;
    this.progress = progress;
  }

  public Failure shrink() {
    // A fault that one thread can show is told of one thread.
    attempt.on(Race.after().thread(best.serial())).ifPresent(this::accept);
    for (long size = Long.MAX_VALUE; best.race().calls().count() < size; ) {
      size = best.race().calls().count();
      for (int row = best.race().threads().size(); row >= 0; row--) {
        // Row 0 is the filling, and comes last.
        shrinkRow(row);
      }
    }
    return best;
  }

  private void shrinkRow(int row) {
    int threads = best.race().threads().size();
    if (row > threads) {
      return;
    }
    int share = best.isOnOneThread() ? FINEST_SHARE_ALONE : FINEST_SHARE;
    for (int chunk = calls(row).size();
        chunk > calls(row).size() / share;
        chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
      for (int end = calls(row).size(); end > 0; end = Math.min(end - chunk, calls(row).size())) {
        List<MethodCall> fewer = new ArrayList<>(calls(row));
        fewer.subList(Math.max(0, end - chunk), end).clear();
        tryWith(row, fewer);
        if (best.race().threads().size() != threads || Instant.now().isAfter(deadline)) {
          return;
        }
      }
    }
  }

  private List<MethodCall> calls(int row) {
    return row == 0 ? best.race().before() : best.race().threads().get(row - 1);
  }

  private void tryWith(int row, List<MethodCall> calls) {
    Race old = best.race();
    List<List<MethodCall>> threads = new ArrayList<>(old.threads());
    if (row > 0) {
      threads.set(row - 1, calls);
      threads.removeIf(List::isEmpty);
    }
    boolean stillRaces = threads.size() >= Math.min(2, old.threads().size());
    if (stillRaces && Instant.now().isBefore(deadline)) {
      attempt
          .on(old.with(row == 0 ? calls : old.before(), threads))
          .filter(failure -> failure.property().equals(best.property()))
          .ifPresent(this::accept);
    }
  }

  private void accept(Failure failure) {
    best = failure;
    progress.accept(failure);
  }
}
