package org.moveright.lincheck;

import static java.util.Objects.requireNonNull;
import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.lang.reflect.Field;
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

  /** Lincheck deepens its search level by level, and spends two on choosing the first thread. */
  private static final int LEVELS_BEFORE_SWITCHING = 2;

  private final Subject subject;
  private final ModelCheckingCTestConfiguration configuration;
  private @Nullable Recorder latest;

  ModelChecker(Subject subject) {
    this.subject = subject;
    // Backoff shares nothing: the loop around it is what waits, and Lincheck still sees that.
    List<String> unwatched = new ArrayList<>(subject.immutableClasses());
    unwatched.addAll(List.of(Backoff.class.getName(), Sightings.class.getName()));
    String recorder = Recorder.class.getName();
    configuration =
        new ModelCheckingOptions()
            .loopIterationsBeforeThreadSwitch(ROUNDS_BEFORE_SWITCH)
            .loopBound(ROUNDS_BEFORE_HANG)
            .addGuarantee(forClasses(unwatched.toArray(String[]::new)).allMethods().ignore())
            // Atomic means a switch may come just before: between a thread's calls, not in one.
            .addGuarantee(forClasses(recorder).methods("begin").treatAsAtomic())
            .addGuarantee(forClasses(recorder).methods("end").ignore())
            .createTestConfigurations(RaceInstance.class);
  }

  /** Shows the observer each history that keeps the contract, and stops at one that does not. */
  Outcome explore(Race race, Consumer<History> observer) {
    Map<Long, String> before = Call.contentsAfter(race.prefix());
    Map<String, Long> counts = new Recorder(race, subject.maps().get()).restructurings();
    RaceInstance.recorders = () -> latest = new Recorder(race, subject.maps().get());
    try (Strategy strategy = configuration.createStrategy(RaceInstance.class, actors(race), null)) {
      int extra = race.extra();
      while (strategy.nextInvocation() && (switches(strategy) <= race.switches() || extra-- > 0)) {
        InvocationResult result = strategy.runInvocation();
        boolean hung =
            result instanceof ManagedDeadlockInvocationResult
                || result instanceof ManagedLivelockInvocationResult;
        if (!hung && !(result instanceof CompletedInvocationResult)) {
          return new Outcome.Aborted("a schedule ended in " + result.getClass().getSimpleName());
        }
        History history = requireNonNull(latest).history(before, counts);
        Optional<String> trouble = troubleInLincheck(history, hung);
        if (trouble.isPresent()) {
          return new Outcome.Aborted(trouble.get());
        }
        if (Judge.breachIn(history).isPresent()) {
          Trace trace = strategy.tryCollectTrace(result).getFirst();
          return replayed(requireNonNull(latest).history(before, counts), trace);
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

  /** Lincheck does not publish how deep it has got. A test holds this reading to its meaning. */
  private static int switches(Strategy strategy) throws ReflectiveOperationException {
    Field level = strategy.getClass().getDeclaredField("maxNumberOfSwitches");
    level.setAccessible(true);
    return level.getInt(strategy) - LEVELS_BEFORE_SWITCHING;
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
