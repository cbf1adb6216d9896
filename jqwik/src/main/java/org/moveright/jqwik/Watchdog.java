package org.moveright.jqwik;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.claims.Finding;

/** Turns a call that never returns into a finding, long before the check's time runs out. */
final class Watchdog {
  /** Patience is counted in short waits, so a machine that was suspended uses up only one. */
  private static final int TICKS = 100;

  private record Watch(Supplier<List<String>> history) {}

  private final Duration patience;
  private volatile @Nullable Watch current;

  /** Allows twenty seconds for work that takes milliseconds. */
  Watchdog() {
    this(Duration.ofSeconds(20));
  }

  Watchdog(Duration patience) {
    this.patience = patience;
  }

  /** Does a short piece of work on a tree. The history describes it if it does not end. */
  void watch(Supplier<List<String>> history, Runnable work) {
    current = new Watch(history);
    try {
      work.run();
    } finally {
      current = null;
    }
  }

  /** Runs a check on a thread of its own. Returns its finding, its violation, or its hang. */
  @SuppressWarnings("ReferenceEquality") // Each piece of work has its own Watch.
  Finding guard(Callable<Finding> check) throws InterruptedException, ExecutionException {
    FutureTask<Finding> task = new FutureTask<>(check);
    Thread thread = new Thread(task, "check");
    thread.setDaemon(true);
    thread.start();
    Watch last = null;
    int stalled = 0;
    while (true) {
      try {
        return task.get(patience.toNanos() / TICKS, TimeUnit.NANOSECONDS);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Violation violation) {
          violation.printStackTrace(System.err);
          return violation.finding();
        }
        throw e;
      } catch (TimeoutException e) {
        Watch now = current;
        stalled = now == last ? stalled + 1 : 0;
        last = now;
        if (now != null && stalled >= TICKS) {
          List.of(thread.getStackTrace()).forEach(frame -> System.err.println("\tat " + frame));
          String summary = "a call had not returned after " + patience.toSeconds() + " s";
          return new Finding.Violated("hang", summary, now.history().get(), Map.of());
        }
      }
    }
  }
}
