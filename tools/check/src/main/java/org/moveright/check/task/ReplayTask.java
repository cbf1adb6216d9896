package org.moveright.check.task;

import java.util.Optional;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.contract.Traits;
import org.moveright.check.explain.Failure;
import org.moveright.check.explain.Shrinker;
import org.moveright.check.run.StressRunner;
import org.moveright.check.search.Allowance;
import org.moveright.check.search.Replay;
import org.moveright.check.search.ScheduleSearch;
import org.moveright.check.search.ScriptChecker;

/** Tries to make one race fail, under Lincheck or on real threads. */
public final class ReplayTask extends Task {
  private static final long serialVersionUID = 1;

  /** With each number of pauses. */
  private static final int SCHEDULES = 2_000;

  /** How it is run. */
  public enum Way {
    ON_REAL_THREADS,
    UNDER_LINCHECK,
    /** The same, and then it is shrunk. Only there can a call that hangs be ended. */
    SHRINKING
  }

  private final Race race;
  private final Way way;

  public ReplayTask(Options options, Traits traits, Race race, Way way, Allowance allowance) {
    super(options, traits, allowance);
    this.race = race;
    this.way = way;
  }

  @Override
  boolean isControlled() {
    return way != Way.ON_REAL_THREADS;
  }

  @Override
  void perform(TaskResult answer) {
    Optional<Failure> failure = isControlled() ? underLincheck(answer) : onRealThreads(answer);
    if (answer.failures.isEmpty()) {
      answer.failures = failure.stream().toList();
    }
  }

  private Optional<Failure> onRealThreads(TaskResult answer) {
    Contract contract = plain();
    StressRunner stress = new StressRunner(contract);
    answer.coverage = stress.coverage;
    if (race.threads().size() == 1) {
      return stress.repeat(race, Allowance.ofRuns(1));
    }
    return contract.mayWait(race) ? Optional.empty() : stress.repeat(race, allowance);
  }

  private Optional<Failure> underLincheck(TaskResult answer) {
    ScriptChecker checker = controlled(answer);
    ScheduleSearch search = new ScheduleSearch(checker, 1);
    answer.coverage = search.coverage;
    Replay replay = new Replay(search);
    // The first run also links and instruments, which may take steps that later ones do not.
    var unused = replay.atItsPlaces(race.pausing(), 1, Replay.BRIEF, allowance);
    Optional<Failure> failure = replay.find(race, SCHEDULES, Replay.BRIEF, allowance);
    answer.confirming = failure.isPresent();
    if (failure.isPresent() && way == Way.SHRINKING) {
      failure = Optional.of(new Shrinker(failure.get(), replay::briefly, smaller -> {}).shrink());
    }
    // So far a hang was only suspected. It counts once it has lasted for real.
    Allowance ample = Allowance.ofRuns(Long.MAX_VALUE);
    return failure.flatMap(
        found ->
            found.isHang()
                ? replay.find(found.race(), SCHEDULES, HangDetector.HANG, ample)
                : Optional.of(found));
  }
}
