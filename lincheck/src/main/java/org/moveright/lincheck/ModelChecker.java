package org.moveright.lincheck;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.runner.CompletedInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.InvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.ManagedDeadlockInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.ManagedLivelockInvocationResult;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.kotlinx.lincheck.trace.Trace;
import org.jetbrains.lincheck.datastructures.ModelCheckingCTestConfiguration;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Backoff;

/** Runs a race under each schedule within its bound. Use it inside {@link LincheckAgent#run}. */
final class ModelChecker {
  /**
   * Lincheck takes a loop this long for a wait, and switches the thread out. Its default, 10, hides
   * schedules of longer honest loops. But each round of a real wait is one more place to switch, so
   * this should not be much above the longest loop in a tiny node.
   */
  private static final int ROUNDS_BEFORE_SWITCH = 20;

  /** A loop this long is a hang. A waiter may be resumed in vain at each switch, so leave room. */
  private static final int ROUNDS_BEFORE_HANG = 25 * ROUNDS_BEFORE_SWITCH;

  private final Subject subject;
  private final ModelCheckingCTestConfiguration configuration;

  ModelChecker(Subject subject) {
    this.subject = subject;
    // Backoff shares nothing: the loop around it is what waits, and Lincheck still sees that.
    List<String> unwatched = new ArrayList<>(subject.immutableClasses());
    unwatched.addAll(List.of(Backoff.class.getName(), Sightings.class.getName()));
    String stage = Stage.class.getName();
    configuration =
        new ModelCheckingOptions()
            .loopIterationsBeforeThreadSwitch(ROUNDS_BEFORE_SWITCH)
            .loopBound(ROUNDS_BEFORE_HANG)
            .addGuarantee(forClasses(unwatched.toArray(String[]::new)).allMethods().ignore())
            // Atomic means a switch may come just before: between a thread's calls, not in one.
            .addGuarantee(forClasses(stage).methods("begin").treatAsAtomic())
            .addGuarantee(forClasses(stage).methods("end").ignore())
            .createTestConfigurations(RaceInstance.class);
  }

  /** Shows the observer each history that keeps the contract, and stops at one that does not. */
  Outcome explore(Race race, Consumer<History> observer) {
    Map<Long, String> before = Call.contentsAfter(race.prefix());
    Map<String, Long> counts = new Recorder(race, subject.maps().get()).restructurings();
    Stage.set(race, subject);
    try (Strategy strategy = configuration.createStrategy(RaceInstance.class, actors(race), null)) {
      Schedules schedules = new Schedules(strategy, race);
      while (schedules.advance()) {
        InvocationResult result = strategy.runInvocation();
        boolean hung =
            result instanceof ManagedDeadlockInvocationResult
                || result instanceof ManagedLivelockInvocationResult;
        if (!hung && !(result instanceof CompletedInvocationResult)) {
          return new Outcome.Aborted("a schedule ended in " + result.getClass().getSimpleName());
        }
        History history = Stage.recorder().history(before, counts);
        Optional<String> trouble = troubleInLincheck(history, hung);
        if (trouble.isPresent()) {
          return new Outcome.Aborted(trouble.get());
        }
        if (Judge.breachIn(history).isPresent()) {
          Trace trace = strategy.tryCollectTrace(result).getFirst();
          return replayed(Stage.recorder().history(before, counts), trace);
        }
        observer.accept(history);
      }
      return new Outcome.Passed();
    } catch (ReflectiveOperationException | RuntimeException e) {
      e.printStackTrace(System.err);
      return new Outcome.Aborted(e.toString().lines().findFirst().orElse(""));
    }
  }

  private static Outcome replayed(History history, @Nullable Trace trace) {
    Optional<Breach> breach = Judge.breachIn(history);
    if (trace == null || breach.isEmpty()) {
      return new Outcome.Aborted("a schedule failed, but not when it was replayed");
    }
    for (var point : trace.getTrace()) {
      if (!point.getClass().getSimpleName().startsWith("MethodReturn")) {
        System.out.println("thread " + (point.getIThread() + 1) + ": " + point);
      }
    }
    return new Outcome.Failed(history, breach.get(), TraceSteps.of(trace.getTrace()));
  }

  /** Lincheck's code runs inside the map's, so its own failures can look like the map's. */
  static Optional<String> troubleInLincheck(History history, boolean hung) {
    for (Event event : history.events()) {
      if (event.result() instanceof Throwable thrown
          && Arrays.stream(thrown.getStackTrace())
              .map(StackTraceElement::getClassName)
              .takeWhile(name -> !name.equals(RaceInstance.class.getName()))
              .anyMatch(name -> name.matches("(org\\.jetbrains|sun\\.nio\\.ch)\\..*lincheck.*"))
          && event.thread() != Event.AFTERWARDS) {
        thrown.printStackTrace(System.err);
        return Optional.of("it threw " + thrown);
      }
    }
    boolean unfinished = history.events().stream().anyMatch(event -> event.end() == Event.NEVER);
    if (unfinished != hung) {
      return Optional.of(hung ? "it saw a hang outside any call" : "a call ended in an Error");
    }
    return Optional.empty();
  }

  private static ExecutionScenario actors(Race race) throws NoSuchMethodException {
    Method perform = RaceInstance.class.getMethod("perform", int.class, int.class);
    List<List<Actor>> threads = new ArrayList<>();
    for (int thread = 0; thread < race.threads().size(); thread++) {
      List<Actor> actors = new ArrayList<>();
      for (int index = 0; index < race.threads().get(thread).size(); index++) {
        actors.add(new Actor(perform, List.of(thread, index)));
      }
      threads.add(actors);
    }
    return new ExecutionScenario(List.of(), threads, List.of(), null);
  }
}
