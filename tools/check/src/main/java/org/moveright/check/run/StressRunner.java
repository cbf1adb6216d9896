package org.moveright.check.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.explain.Failure;
import org.moveright.check.explain.FailureText;
import org.moveright.check.search.Allowance;
import org.moveright.check.task.Task;
import org.moveright.history.Breach;

/** Runs scenarios on real threads, with nothing instrumented. The caller is the first thread. */
public final class StressRunner {
  private static final int SPINS = 2_000;

  /** The threads start up to this many spins apart, so that they meet at different points. */
  private static final int STAGGER = 12;

  /** With this many threads left behind by the objects so far, one is emptied and used again. */
  private static final int MOST_STRAYS = 32;

  private record Round(ScriptRun run, AtomicInteger arrived, AtomicInteger left) {}

  public final StageCoverage coverage = new StageCoverage();
  private final Contract contract;
  private final List<Thread> crew = new ArrayList<>();
  private final int threadsAtFirst = Thread.activeCount() + Race.MAX_THREADS;
  private volatile @Nullable Round current;
  private @Nullable Object emptied;

  public StressRunner(Contract contract) {
    this.contract = contract;
  }

  /** Runs a race once, and again until it fails or its allowance is spent. */
  public Optional<Failure> repeat(Race race, Allowance allowance) {
    return repeat(Script.of(race, contract, true), allowance);
  }

  /** Runs a script, unless a call of it would wait with nobody to end that. */
  private Optional<Failure> repeat(Script script, Allowance allowance) {
    ScriptJudge judge = new ScriptJudge(script);
    for (long runs = 0; runs == 0 ? !judge.waitsAlone() : allowance.allowsMoreThan(runs); runs++) {
      ScriptRun run = emptied == null ? new ScriptRun(script) : new ScriptRun(script, emptied);
      emptied = null;
      run.perform(script.before());
      if (run.completed(script.before())) {
        race(run);
      }
      run.readBack();
      coverage.count(run, runs == 0);
      run.requireItsClasses();
      Optional<Breach> breach = judge.breachIn(run);
      if (breach.isPresent()) {
        return Optional.of(FailureText.of(run, breach.get()));
      }
      retire(run);
    }
    return Optional.empty();
  }

  /** Makes those of one thread's calls that can be made, and reads the object back. */
  public Optional<Failure> alone(List<MethodCall> wanted) {
    List<MethodCall> calls = contract.fit(Race.after().thread(wanted)).racing().toList();
    return repeat(
        Race.after().thread(ScriptJudge.withoutWaits(calls, contract)), Allowance.ofRuns(1));
  }

  /** Runs a race once, and reads nothing back. */
  public Optional<Failure> once(Race race) {
    return repeat(Script.bare(race, contract), Allowance.ofRuns(1));
  }

  private void retire(ScriptRun run) {
    boolean crowded = Thread.activeCount() > threadsAtFirst + MOST_STRAYS;
    if (crowded && contract.isLeftEmptyBy(run.script)) {
      emptied = run.instance;
      return;
    }
    run.discard();
    if (crowded) {
      // It cannot be used again, so new ones are made slowly.
      LockSupport.parkNanos(50_000_000);
    }
  }

  private void race(ScriptRun run) {
    int threads = run.script.threads;
    Round round = new Round(run, new AtomicInteger(), new AtomicInteger());
    current = round;
    for (int thread = 1; thread < threads; thread++) {
      if (crew.size() < thread) {
        int role = thread;
        crew.add(Task.start("stress-" + role, () -> serve(role)));
      }
      LockSupport.unpark(crew.get(thread - 1));
    }
    if (threads > 0) {
      play(round, 0);
    }
    await(round.left, threads);
  }

  @SuppressWarnings("ReferenceEquality") // Each round is played once.
  private void serve(int role) {
    Round played = null;
    for (int idle = 0; ; idle++) {
      Round round = current;
      if (round != null && round != played && role < round.run.script.threads) {
        played = round;
        play(round, role);
        idle = 0;
      } else if (idle > SPINS || role > 1) {
        LockSupport.park();
      } else {
        Thread.onSpinWait();
      }
    }
  }

  private static void play(Round round, int thread) {
    round.arrived.incrementAndGet();
    await(round.arrived, round.run.script.threads);
    for (int i = ThreadLocalRandom.current().nextInt(STAGGER); i > 0; i--) {
      Thread.onSpinWait();
    }
    round.run.perform(thread);
    round.left.incrementAndGet();
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler taking the hint.
  private static void await(AtomicInteger count, int goal) {
    for (int spins = 0; count.get() < goal; spins++) {
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
  }
}
