package org.moveright.prover.concrete;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;

/** Collects reachable states of one instance: the nearest ones in order, and far ones by walks. */
public final class Explorer {
  private static final int LONGEST_WALK = 80;
  private static final int MOST_STARTS = 600;

  /** A counter has a new value at each step, and must not draw the walks ever further out. */
  private static final int MOST_VALUES = 200;

  /**
   * A state, and the step that first led to it.
   *
   * @param from null for an initial state
   */
  public record Visit(State state, Action action, Branch branch, @Nullable Visit from) {
    /** Returns the behaviour that ends here. */
    public List<Visit> path() {
      Deque<Visit> path = new ArrayDeque<>();
      for (Visit visit = this; visit != null; visit = visit.from) {
        path.addFirst(visit);
      }
      return List.copyOf(path);
    }
  }

  private record Way(Action action, Branch branch) {}

  private final Instance instance;
  private final Random random;
  private final Consumer<Visit> listener;
  private final List<Way> ways = new ArrayList<>();
  private final Map<State, Visit> seen = new HashMap<>();
  private final List<Visit> starts = new ArrayList<>();

  /** For each variable, its values so far and the visits that first had them. */
  private final List<Set<Datum>> valuesSeen = new ArrayList<>();

  private final List<List<Visit>> firstVisits = new ArrayList<>();
  private final Set<State> queued = new HashSet<>();
  private final Deque<Visit> queue = new ArrayDeque<>();

  /** The listener hears of each state once. */
  public Explorer(Instance instance, Random random, Consumer<Visit> listener) {
    this.instance = instance;
    this.random = random;
    this.listener = listener;
    for (int i = 0; i < instance.problem.variables.size(); i++) {
      valuesSeen.add(new HashSet<>());
      firstVisits.add(new ArrayList<>());
    }
    for (Action action : instance.problem.actions) {
      action.branches().forEach(branch -> ways.add(new Way(action, branch)));
    }
  }

  /** Finds the initial states, or a random part of them if they are many. */
  public void begin() {
    Action init = instance.problem.init;
    for (Branch branch : init.branches()) {
      Stepper stepper = instance.stepper(branch);
      List<State> found = new ArrayList<>();
      if (stepper.anyStep(null, random, state -> found.add(state) && found.size() > MOST_STARTS)) {
        found.clear();
        for (int i = 0; i < MOST_STARTS; i++) {
          stepper.anyStep(null, random, found::add);
        }
      }
      found.forEach(state -> startAt(state, branch));
    }
  }

  /** Adds an initial state. */
  public void startAt(State state, Branch branch) {
    if (!seen.containsKey(state)) {
      starts.add(enqueue(new Visit(state, instance.problem.init, branch, null)));
    }
  }

  /** Searches breadth first until it has so many more states, and then walks as many steps. */
  public void explore(int states, int steps) {
    for (int wanted = queued.size() + states; !queue.isEmpty() && queued.size() < wanted; ) {
      Visit from = queue.remove();
      for (Way way : ways) {
        List<State> next = new ArrayList<>();
        instance.stepper(way.branch).anyStep(from.state, random, state -> !next.add(state));
        next.forEach(state -> enqueue(new Visit(state, way.action, way.branch, from)));
      }
    }
    for (int taken = 0; taken < steps && !queue.isEmpty(); ) {
      taken +=
          1 + walk(random.nextBoolean() ? starts.get(random.nextInt(starts.size())) : novelty());
    }
  }

  /**
   * Returns where some variable first had some value. What is rare gets as many walks as the rest.
   */
  private Visit novelty() {
    List<Visit> firsts = firstVisits.get(random.nextInt(firstVisits.size()));
    return firsts.get(random.nextInt(firsts.size()));
  }

  private Visit enqueue(Visit visit) {
    if (queued.add(visit.state)) {
      note(visit);
      queue.add(visit);
    }
    return visit;
  }

  private void note(Visit visit) {
    if (seen.putIfAbsent(visit.state, visit) == null) {
      listener.accept(visit);
      Datum[] values = visit.state.values().results;
      for (int i = 0; i < values.length; i++) {
        if (firstVisits.get(i).size() < MOST_VALUES && valuesSeen.get(i).add(values[i])) {
          firstVisits.get(i).add(visit);
        }
      }
    }
  }

  /**
   * Each walk has its own liking for each action. With even odds the easy ones crowd out the rest.
   */
  private int walk(Visit start) {
    double[] liking = random.doubles(ways.size()).map(x -> Math.pow(0.02, x)).toArray();
    int length = 1 + random.nextInt(LONGEST_WALK);
    Visit at = start;
    for (int step = 0; step < length; step++) {
      Optional<Visit> next = step(at, liking);
      if (next.isEmpty()) {
        return step;
      }
      note(next.get());
      at = requireNonNull(seen.get(next.get().state));
    }
    return length;
  }

  private Optional<Visit> step(Visit from, double[] liking) {
    double[] odds = liking.clone();
    List<State> found = new ArrayList<>();
    for (int tried = 0; tried < odds.length; tried++) {
      int index = pick(odds);
      Way way = ways.get(index);
      if (instance
          .stepper(way.branch)
          .anyStep(from.state, random, state -> !state.equals(from.state) && found.add(state))) {
        return Optional.of(new Visit(found.get(0), way.action, way.branch, from));
      }
      odds[index] = 0;
    }
    return Optional.empty();
  }

  private int pick(double[] odds) {
    double total = 0;
    int picked = 0;
    for (int i = 0; i < odds.length; i++) {
      total += odds[i];
      if (odds[i] > 0 && random.nextDouble() * total < odds[i]) {
        picked = i;
      }
    }
    return picked;
  }
}
