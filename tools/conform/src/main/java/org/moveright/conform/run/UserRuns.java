package org.moveright.conform.run;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.Names;
import org.moveright.harness.NoAnswerException;
import org.moveright.harness.PrivateFields;
import org.moveright.interleave.OutOfControl;
import org.moveright.interleave.Workload;
import org.moveright.interleave.steered.SteeredRunner;
import org.moveright.tla.value.Value;

/**
 * Records runs of a user's threads, in a JVM that has their classes.
 *
 * @param driver the class that makes the object and its threads
 * @param setup the tags, and what their steps may access
 * @param threads the spec's value for each thread
 * @param comparable the names that the spec has for parts of its state
 */
public record UserRuns(
    String driver, StepRecorder.Setup setup, List<Value> threads, List<String> comparable)
    implements Serializable {
  /** Where a behaviour leaves choices open, so many guesses are tried. */
  private static final int ATTEMPTS = 40;

  /**
   * A run that was to follow a behaviour.
   *
   * @param run the run
   * @param rounds how often each thread began its calls
   * @param reads what its steps read
   */
  public record Replayed(RecordedRun run, List<Integer> rounds, Set<SharedRead> reads)
      implements Serializable {}

  /**
   * Runs for the spec to judge.
   *
   * @param group the runs
   * @param reads what their steps read
   */
  public record Recorded(Recording.Group group, Set<SharedRead> reads) implements Serializable {}

  /** Records up to this many runs, and fewer if the time runs out. */
  public Recorded record(List<String> setting, int count, Instant deadline) throws Exception {
    Steering steering =
        new Steering(
            new Random(1), setup.tags().stream().flatMap(tag -> tag.actions().stream()).toList());
    Set<SharedRead> reads = new LinkedHashSet<>();
    Steering.Runner runner =
        (chooser, seed) -> {
          Run run = new Run(chooser, null);
          RecordedRun result = run.make(seed);
          reads.addAll(run.recorder.reads());
          return result;
        };
    List<RecordedRun> runs = alone(() -> steering.runs(count, runner, deadline));
    return new Recorded(
        new Recording.Group(setting, Value.tuple(), runs, steering.isComplete()), reads);
  }

  /**
   * Records attempts to take these turns. A thread makes its calls again while it has turns left.
   */
  public ArrayList<Replayed> replay(List<Following.Turn> turns) throws Exception {
    return alone(
        () -> {
          Set<Replayed> runs = new LinkedHashSet<>();
          for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Following following = new Following(turns, names(), attempt);
            Run run = new Run(following, following);
            RecordedRun result = run.make(attempt);
            runs.add(
                new Replayed(
                    result, IntStream.of(run.rounds).boxed().toList(), run.recorder.reads()));
            if (result.trouble() != null && result.trouble().property().isEmpty()) {
              break;
            }
          }
          return new ArrayList<>(runs);
        });
  }

  private List<String> names() {
    return threads.stream().map(Value::bare).toList();
  }

  /** What a thread of the subject's own does is not seen, so nothing can be said. */
  private static <T> T alone(Callable<T> work) throws Exception {
    try {
      SteeredRunner.get();
      JavaValues.reachIntoTheJdk();
      long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
      T result = work.call();
      if (ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() > started) {
        throw new NoAnswerException(
            "the class starts a thread of its own, whose steps cannot be watched");
      }
      return result;
    } catch (OutOfControl e) {
      throw new NoAnswerException(String.valueOf(e.getMessage()));
    }
  }

  /** One new object, with its threads. */
  private final class Run implements Workload, Binding {
    private final JavaValues values = new JavaValues(threads);
    private final List<?> parts;
    private final @Nullable Following following;
    private final int[] rounds = new int[threads.size()];
    private final int[] eventsAtRound = new int[threads.size()];
    private final boolean[] done = new boolean[threads.size()];
    private final StepRecorder recorder;

    Run(Chooser chooser, @Nullable Following following) throws ReflectiveOperationException {
      this.following = following;
      Object maker =
          Class.forName(driver, true, ClassLoader.getSystemClassLoader())
              .getConstructor()
              .newInstance();
      try {
        parts = (List<?>) ((Callable<?>) maker).call();
      } catch (Exception | AssertionError | LinkageError e) {
        throw new BadInputException(
            "The object cannot be made: " + (e.getCause() == null ? e : e.getCause()));
      }
      recorder = new StepRecorder(setup, parts.get(0), this, chooser);
    }

    RecordedRun make(int seed) {
      recorder.run(names(), this, seed);
      return recorder.result();
    }

    @Override
    public int threads() {
      return rounds.length;
    }

    @Override
    public int calls(int thread) {
      return done[thread] ? 0 : Integer.MAX_VALUE;
    }

    @Override
    public Supplier<@Nullable Object> begin(int thread, int index) {
      rounds[thread]++;
      eventsAtRound[thread] = recorder.events().size();
      Callable<?> calls = (Callable<?>) parts.get(2 + thread);
      return () -> {
        try {
          return calls.call();
        } catch (Exception e) {
          return e;
        }
      };
    }

    @Override
    public void end(int thread, int index, @Nullable Object result) {
      List<TraceEvent> events = recorder.events();
      done[thread] =
          following == null
              || events.size() == eventsAtRound[thread]
              || !following.needs(thread, events);
    }

    @Override
    public Value nameOf(Object object) {
      return values.of(object);
    }

    @Override
    public Map<Location, Value> heap() {
      Map<Location, Value> heap = new LinkedHashMap<>();
      Object subject = parts.get(0);
      for (String name : comparable) {
        Field field = PrivateFields.of(subject.getClass()).get(name);
        if (field != null && field.trySetAccessible()) {
          heap.put(new Location(Value.tuple(), name), values.of(field, subject));
        }
      }
      if (parts.get(1) instanceof Supplier<?> binding) {
        bound(binding).forEach((name, value) -> heap.put(new Location(Value.tuple(), name), value));
      }
      return heap;
    }

    private Map<String, Value> bound(Supplier<?> binding) {
      Map<?, ?> given;
      try {
        given = (Map<?, ?>) requireNonNull(binding.get(), "it gave null");
      } catch (RuntimeException e) {
        throw new BadInputException(
            "The binding threw " + e + ". It is called after each step, and must cope with any.");
      }
      Map<String, Value> state = new TreeMap<>();
      given.forEach(
          (name, value) -> {
            Names.require("variable or state function for the binding", "" + name, comparable);
            state.put("" + name, values.of(value));
            if (state.containsValue(JavaValues.OPAQUE)) {
              throw new BadInputException(
                  "The binding's %s holds an object that TLA+ has no value for. Give numbers, booleans, strings, enums, records, and the JDK's collections of them."
                      .formatted(name));
            }
          });
      return state;
    }
  }
}
