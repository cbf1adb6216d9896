package org.moveright.check.task;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.moveright.check.explain.FailureText;
import org.moveright.check.run.ScriptRun;
import org.moveright.check.search.Allowance;
import org.moveright.check.subject.Subject;
import org.moveright.history.Breach;

/**
 * Ends a task whose subject hangs on real threads, or is too slow for its budget. A busy or
 * suspended machine must not look like a hang, so it counts its own glances and not the time, and
 * threads that want a core must have had one.
 */
final class HangDetector {
  /** A call hangs if no call of its run begins or ends for this long. */
  static final Duration HANG = Duration.ofSeconds(10);

  /** A task that is past its deadline by this much is not waited for. */
  private static final Duration GRACE = Duration.ofMillis(700);

  private static final Duration SPINNING = Duration.ofSeconds(4);
  private static final int GLANCE_MILLIS = 10;

  /** A call that has not moved for this long may be a hang, and gets the time to show that. */
  private static final int STILL_MILLIS = 500;

  /** Where the task has got to. A run is equal only to itself. */
  private record Progress(Optional<ScriptRun> run, int time, long outsideRuns) {
    static Progress now() {
      Optional<ScriptRun> run = Optional.ofNullable(ScriptRun.latest());
      return new Progress(run, run.map(ScriptRun::time).orElse(0), Subject.entriesAndExits());
    }

    boolean isOutsideARun() {
      return outsideRuns % 2 != 0;
    }

    boolean isInACall() {
      return !isOutsideARun() && run.filter(ScriptRun::isInACall).isPresent();
    }

    boolean isControlled() {
      return run.filter(each -> each.controlled).isPresent();
    }
  }

  private HangDetector() {}

  /** Returns when the task has finished, has hung, or has overrun. */
  static void watch(TaskResult answer, Allowance allowance) throws InterruptedException {
    Progress seen = Progress.now();
    Duration work = Duration.ZERO;
    for (long still = 0; !answer.finished; still += GLANCE_MILLIS) {
      Thread.sleep(GLANCE_MILLIS);
      Progress now = Progress.now();
      if (!now.equals(seen) || !(now.isInACall() || now.isOutsideARun())) {
        seen = now;
        still = -GLANCE_MILLIS;
      } else if (still == STILL_MILLIS) {
        work = processorTime();
      }
      // Under control a run may itself be giving a hang its time.
      long limit = HANG.toMillis() * (now.isControlled() ? 3 : 1);
      boolean overdue = !answer.confirming && allowance.isOverdueBy(GRACE);
      if (now.isOutsideARun() && still >= STILL_MILLIS && (overdue || still >= limit)) {
        answer.trouble =
            "%s did not return in %d s".formatted(Subject.doing(), (still + 500) / 1000);
        return;
      } else if (still >= STILL_MILLIS && now.isControlled() && any(Thread.State.BLOCKED)) {
        // It wants a real monitor, which a thread that is paused in a callback of the JDK's holds.
        report(now, answer);
        return;
      } else if (still >= limit && hadItsChance(work)) {
        report(now, answer);
        return;
      } else if (overdue && still < 0) {
        answer.overran = !answer.finished && !answer.coverage.listsWhatIsUndone;
        return;
      }
    }
  }

  private static boolean hadItsChance(Duration before) {
    return processorTime().minus(before).compareTo(SPINNING) >= 0 || !any(Thread.State.RUNNABLE);
  }

  /** Says whether a thread that calls the subject is in this state. */
  private static boolean any(Thread.State state) {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(
            thread -> thread.getName().startsWith("moveright-") && thread.getState() == state);
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private static void report(Progress stuck, TaskResult answer) {
    answer.restIsSound = false;
    if (answer.confirming && !answer.failures.isEmpty()) {
      // It was being shrunk, and stands as far as that had got.
      return;
    } else if (stuck.isControlled()) {
      answer.uncontrolled = "a thread is blocked where Lincheck cannot see it";
      return;
    }
    ScriptRun run = stuck.run.orElseThrow();
    Optional<Breach> breach = run.script.contract.breachInAHang(run);
    if (breach.isEmpty()) {
      answer.trouble =
          "a call waits on a real thread, perhaps rightly: "
              + run.history().hang().orElseThrow().summary();
      return;
    }
    answer.failures =
        Stream.concat(answer.failures.stream(), Stream.of(FailureText.of(run, breach.get())))
            .toList();
  }
}
