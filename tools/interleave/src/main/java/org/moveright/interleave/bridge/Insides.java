package org.moveright.interleave.bridge;

import static org.moveright.interleave.bridge.Members.field;
import static org.moveright.interleave.bridge.Members.read;
import static org.moveright.interleave.bridge.Members.write;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.kotlinx.lincheck.strategy.managed.LoopDetector;
import org.jetbrains.kotlinx.lincheck.strategy.managed.ManagedThreadScheduler;
import org.jetbrains.lincheck.trace.TraceContext;

/**
 * The private members of Lincheck's model checker that are used. All are looked up as this class is
 * initialized, so one that is missing is known before any run. The tests of the bounded search hold
 * each to its meaning.
 */
public final class Insides {
  private static final String CHECKER = "strategy.managed.modelchecking.ModelChecking";
  private static final String MANAGED = "strategy.managed.ManagedStrategy";
  private static final String STRATEGY = CHECKER + "Strategy";
  private static final String SCHEDULE = STRATEGY + "$Interleaving";

  private static final Field CONTEXT = field(MANAGED, "context", "TraceContext");
  private static final Field LOOPS = field(MANAGED, "loopDetector", "LoopDetector");
  private static final Field SCHEDULER =
      field(MANAGED, "threadScheduler", "ManagedThreadScheduler");
  private static final Field SCHEDULED =
      field("strategy.managed.ManagedThreadScheduler", "scheduledThreadId", "int");
  private static final Field RUNNER = field(MANAGED, "runner", "Runner");
  private static final Field EXECUTOR =
      field("runner.ExecutionScenarioRunner", "executor", "ActiveThreadPoolExecutor");
  private static final Field THREADS = field("runner.ActiveThreadPoolExecutor", "threads", "List");
  private static final Field PARKING = field(STRATEGY, "parkingTracker", "ParkingTracker");
  private static final Field SPURIOUS =
      field(CHECKER + "ParkingTracker", "allowSpuriousWakeUps", "boolean");
  private static final Field LEVEL = field(STRATEGY, "maxNumberOfSwitches", "int");
  private static final Field CURRENT = field(STRATEGY, "currentInterleaving", "Interleaving");
  private static final Field POSITION = field(SCHEDULE, "executionPosition", "int");
  private static final Field PLACES = field(SCHEDULE, "switchPositions", "List");
  private static final Field TURNS = field(SCHEDULE, "threadSwitchChoices", "List");
  private static final Field ROOT = field(STRATEGY, "root", "SwitchChoosingNode");
  private static final Field PLACE_CHOICES =
      field(STRATEGY + "$SwitchChoosingNode", "_choices", "List");
  private static final Field TURN_CHOICES =
      field(STRATEGY + "$ThreadChoosingNode", "choices", "List");
  private static final Field CHOSEN = field(STRATEGY + "$Choice", "value", "int");
  private static final Field BELOW = field(STRATEGY + "$Choice", "node", "InterleavingTreeNode");

  private final Strategy strategy;

  /** Takes a strategy of Lincheck's model checker. */
  public Insides(Strategy strategy) {
    this.strategy = strategy;
  }

  /** Returns the tables of what Lincheck's numbers of places, fields and methods stand for. */
  public TraceContext context() {
    return (TraceContext) read(CONTEXT, strategy);
  }

  /** Returns what decides that a loop is a wait, or a hang. */
  public LoopDetector loopDetector() {
    return (LoopDetector) read(LOOPS, strategy);
  }

  /** Puts another in place of {@link #loopDetector}. */
  public void setLoopDetector(LoopDetector detector) {
    write(LOOPS, strategy, detector);
  }

  /** Returns what passes the turn among the threads. */
  public ManagedThreadScheduler scheduler() {
    return (ManagedThreadScheduler) read(SCHEDULER, strategy);
  }

  /** Returns the number of the thread that was last given the turn. */
  public int scheduledThread() {
    return (Integer) read(SCHEDULED, scheduler());
  }

  /** Returns the threads that make the calls, by their numbers. */
  public List<?> threads() {
    return (List<?>) read(THREADS, read(EXECUTOR, read(RUNNER, strategy)));
  }

  /** By default every park returns at once, as a spurious wake-up, which hides a lost unpark. */
  public void forbidSpuriousWakeUps() {
    write(SPURIOUS, read(PARKING, strategy), false);
  }

  /** Returns how many levels deep the search has got in its tree of schedules. */
  public int level() {
    return (Integer) read(LEVEL, strategy);
  }

  /** Returns the number of the last place to switch that the current schedule has passed. */
  public int lastPlace() {
    return (Integer) read(POSITION, read(CURRENT, strategy));
  }

  /** Returns the places at which the current schedule switches. The first is its start. */
  public List<Integer> switchPlaces() {
    return numbers(read(PLACES, read(CURRENT, strategy)));
  }

  /** Returns the threads to which the current schedule switches. */
  public List<Integer> switchTurns() {
    return numbers(read(TURNS, read(CURRENT, strategy)));
  }

  /**
   * Counts the switches of the current schedule that pause a thread which could go on. It follows
   * the schedule down Lincheck's tree, whose levels choose a place and a thread by turns. A
   * thread's places end at the one where it must give way, so all but the last are unforced.
   */
  public int unforcedSwitches() {
    List<Integer> places = switchPlaces();
    List<Integer> turns = switchTurns();
    Object node = read(ROOT, strategy);
    int count = 0;
    for (int i = 0; i < turns.size(); i++) {
      List<?> choices = (List<?>) read(PLACE_CHOICES, node);
      int index = places.get(i) - (Integer) read(CHOSEN, choices.get(0));
      count += index < choices.size() - 1 ? 1 : 0;
      for (Object turn : (List<?>) read(TURN_CHOICES, read(BELOW, choices.get(index)))) {
        if (read(CHOSEN, turn).equals(turns.get(i))) {
          node = read(BELOW, turn);
        }
      }
    }
    return count;
  }

  private static List<Integer> numbers(Object list) {
    List<Integer> numbers = new ArrayList<>();
    ((List<?>) list).forEach(number -> numbers.add((Integer) number));
    return numbers;
  }
}
