package org.moveright.conform.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.moveright.interleave.steered.Guide;

/**
 * Chooses the turns of one scenario's runs, from a seed. It never repeats a run's choices. It
 * favours an order of steps that is rare so far, and often starts from part of a run that showed
 * something new, most of all while some action has not been taken.
 */
public final class Steering {
  /** Gives up after this many tries for each run that is wanted. */
  private static final int TRIES = 10;

  /** More runs that have a fault would add nothing. */
  private static final int MOST_FAULTS = 10;

  /** One run in so many lets a thread spin on while others could move, since it may give up. */
  private static final int PATIENT_EVERY = 50;

  private static final int PATIENT_ROUNDS = 300;

  /** As many such runs follow a search that has tried every other order. */
  private static final int PATIENT_AT_THE_END = 8;

  /** Makes one run. */
  @FunctionalInterface
  public interface Runner {
    /** Makes it on a new object, with this seed for its threads. */
    RecordedRun run(Chooser chooser, int seed) throws Exception;
  }

  /** The choices that have been made, after some earlier ones. */
  private static final class Fork {
    final Map<Integer, Fork> branches = new HashMap<>(2);
    List<Integer> options = List.of();
    boolean isSpent;

    boolean isOpen(int option) {
      return !branches.containsKey(option) || !branches.get(option).isSpent;
    }
  }

  private final Random random;
  private final Set<String> untaken;
  private final Map<String, Integer> seen = new HashMap<>();
  private final List<List<Integer>> promising = new ArrayList<>();
  private final Fork root = new Fork();

  /** Whether the same choices have always led to the same options. */
  private boolean repeats = true;

  private boolean hasSpun;

  /** Takes the actions that are wanted. */
  public Steering(Random random, Collection<String> actions) {
    this.random = random;
    untaken = new HashSet<>(actions);
  }

  /** Says whether every order of turns has been tried. */
  public boolean isComplete() {
    return repeats && root.isSpent;
  }

  /**
   * Returns runs that are all different. They are fewer if there are no more, if some have faults,
   * or at the deadline. While a wanted action has not been taken, it goes on past that count.
   */
  public List<RecordedRun> runs(int count, Runner runner, Instant deadline) throws Exception {
    Set<RecordedRun> runs = new LinkedHashSet<>();
    int faults = 0;
    List<Walk> walks = new ArrayList<>();
    int lastToLearn = 0;
    int afterwards = 0;
    for (int i = 0; i < TRIES * count && faults < MOST_FAULTS; i++) {
      if (isComplete() && (!hasSpun || afterwards++ == PATIENT_AT_THE_END)) {
        break;
      }
      boolean enough = runs.size() >= count && untaken.isEmpty();
      if (enough || (i > 0 && Instant.now().isAfter(deadline))) {
        break;
      }
      Walk walk = new Walk(promisingStart(), isComplete() || (i + 1) % PATIENT_EVERY == 0);
      walks.add(walk);
      int known = RacySites.known();
      RecordedRun run = runner.run(walk, i);
      lastToLearn = RacySites.known() > known ? i : lastToLearn;
      repeats &= !run.hasDrawn();
      int wanted = untaken.size();
      walk.end(run.events());
      if (runs.size() < count || untaken.size() < wanted || run.fault().isPresent()) {
        runs.add(run);
      }
      // To find that a run has no end takes long.
      faults += run.fault().map(fault -> fault.property().isEmpty() ? MOST_FAULTS : 1).orElse(0);
    }
    // A race that was first seen late may show that a step of an earlier run was not atomic.
    for (int i = 0; i < lastToLearn && faults == 0; i++) {
      RecordedRun again = runner.run(new Repeat(walks.get(i).made.iterator()), i);
      faults += !again.excess().isEmpty() && runs.add(again) ? 1 : 0;
    }
    return new ArrayList<>(runs);
  }

  private List<Integer> promisingStart() {
    if (promising.isEmpty() || random.nextInt(untaken.isEmpty() ? 4 : 2) != 0) {
      return List.of();
    }
    List<Integer> earlier =
        promising.get(promising.size() - 1 - random.nextInt(1 + random.nextInt(promising.size())));
    return earlier.subList(0, random.nextInt(earlier.size() + 1));
  }

  /** Makes an earlier run's choices again, as far as they can be made. */
  private record Repeat(Iterator<Integer> choices) implements Chooser {
    @Override
    public int choose(List<Ready> ready, List<TraceEvent> events) {
      return wakes(ready.stream().filter(each -> !each.isIdle()).map(Ready::thread).toList());
    }

    @Override
    public int wakes(List<Integer> options) {
      Integer choice = options.size() > 1 && choices.hasNext() ? choices.next() : null;
      return choice != null && options.contains(choice) ? choice : options.get(0);
    }
  }

  /** The choices of one run. */
  private final class Walk implements Chooser {
    /** Some races need strict turns, and others need one thread to sleep through a whole call. */
    private final int burst = 2 << random.nextInt(4);

    private final boolean seeksRare = random.nextInt(4) == 0;
    private final List<Integer> script;
    private final List<Integer> made = new ArrayList<>();
    private final List<Fork> forks = new ArrayList<>(List.of(root));
    private int current = Guide.NOBODY;

    /** The rounds for which a thread may yet spin on. */
    private int patience;

    /** Whether its choices are among those of the forks. */
    private final boolean isCharted;

    Walk(List<Integer> script, boolean isPatient) {
      patience = isPatient ? PATIENT_ROUNDS : 0;
      isCharted = !isPatient;
      this.script = script;
    }

    @Override
    public int choose(List<Ready> ready, List<TraceEvent> events) {
      List<Ready> eager = ready.stream().filter(each -> !each.isIdle()).toList();
      hasSpun |= eager.size() < ready.size();
      if (patience > 0
          && ready.stream().anyMatch(each -> each.isIdle() && each.thread() == current)) {
        patience--;
        return current;
      }
      current =
          decide(eager.stream().map(Ready::thread).toList(), open -> prefer(open, eager, events));
      return current;
    }

    private int prefer(List<Integer> open, List<Ready> ready, List<TraceEvent> events) {
      if (seeksRare && !events.isEmpty() && random.nextBoolean()) {
        String last = events.get(events.size() - 1).action();
        return ready.stream()
            .filter(each -> open.contains(each.thread()))
            .min(
                Comparator.comparing(
                    each ->
                        seen.getOrDefault(order(last, each.action(), each.thread() == current), 0)))
            .orElseThrow()
            .thread();
      }
      return open.contains(current) && random.nextInt(burst) != 0 ? current : any(open);
    }

    private int any(List<Integer> options) {
      return options.get(random.nextInt(options.size()));
    }

    @Override
    public int wakes(List<Integer> waiters) {
      return decide(waiters, this::any);
    }

    private int decide(List<Integer> options, Function<List<Integer>, Integer> preference) {
      if (options.size() == 1) {
        return options.get(0);
      } else if (!isCharted) {
        return preference.apply(options);
      }
      Fork fork = forks.get(forks.size() - 1);
      repeats &= fork.branches.isEmpty() || fork.options.equals(options);
      fork.options = options;
      List<Integer> open = repeats ? options.stream().filter(fork::isOpen).toList() : options;
      boolean isScripted = made.size() < script.size() && open.contains(script.get(made.size()));
      int choice =
          isScripted ? script.get(made.size()) : preference.apply(open.isEmpty() ? options : open);
      made.add(choice);
      forks.add(repeats ? fork.branches.computeIfAbsent(choice, unused -> new Fork()) : fork);
      return choice;
    }

    void end(List<TraceEvent> events) {
      repeats &= !isCharted || forks.get(forks.size() - 1).branches.isEmpty();
      for (int i = forks.size() - 1; isCharted && i >= 0; i--) {
        Fork fork = forks.get(i);
        fork.isSpent = fork.options.stream().noneMatch(fork::isOpen);
      }
      int known = seen.size();
      Map<String, String> lastOf = new HashMap<>();
      for (int i = 0; i < events.size(); i++) {
        TraceEvent event = events.get(i);
        event.actions().forEach(untaken::remove);
        seen.merge(
            order("" + lastOf.put(event.thread(), event.action()), event.action(), true),
            1,
            Integer::sum);
        if (i > 0 && !events.get(i - 1).thread().equals(event.thread())) {
          seen.merge(order(events.get(i - 1).action(), event.action(), false), 1, Integer::sum);
        }
      }
      if (seen.size() > known) {
        promising.add(made);
      }
    }
  }

  private static String order(String first, String second, boolean byOneThread) {
    return first + (byOneThread ? ";" : "|") + second;
  }
}
