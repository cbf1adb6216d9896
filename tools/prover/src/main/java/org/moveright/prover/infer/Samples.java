package org.moveright.prover.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.ClauseSearch;
import org.moveright.prover.clauses.Language;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Explorer;
import org.moveright.prover.concrete.Explorer.Visit;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.concrete.Table;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;

/** Reachable states of some instances, and the first of them that break the property. */
final class Samples {
  private static final int NEAR_STATES = 1500;
  private static final int FAR_STEPS = 8000;
  private static final int MOST_VIOLATIONS = 3;
  private static final int SHORTENING = 30;
  private static final int MOST_NEIGHBOURS = 6;
  private static final int STRAYS = 40;
  private static final int MIXTURES = 200;

  /** The end of a behaviour that seems to break a goal. */
  record Violation(Goal goal, Visit last) {}

  /** In a random order. */
  final List<State> states = new ArrayList<>();

  final Deque<Violation> violations = new ArrayDeque<>();

  final Random random = new Random(0);
  final Runnable timeCheck;

  private final Problem problem;
  private final List<Goal> property;
  private final Map<Instance, Explorer> explorers = new LinkedHashMap<>();

  /** The states that lemmas were last sought for. A lemma that rules out many is a good one. */
  private final Deque<State> strays = new ArrayDeque<>();

  private @Nullable Language language;
  private int violationsSeen;

  /** The check throws if the search must end. */
  Samples(Problem problem, List<Goal> property, Runnable timeCheck) {
    this.problem = problem;
    this.property = property;
    this.timeCheck = timeCheck;
  }

  /**
   * Samples an instance, and the first one's neighbours too.
   *
   * @return it, or an earlier one with the same constants, and then those neighbours
   */
  List<Instance> add(Instance given) {
    List<Instance> added = new ArrayList<>(List.of(sample(given, 1)));
    if (language == null) {
      language = new Language(problem, given);
      List<Instance> neighbours = new ArrayList<>(given.neighbours());
      if (!neighbours.isEmpty()) {
        neighbours.addAll(1, neighbours.get(0).neighbours().stream().limit(1).toList());
      }
      for (Instance neighbour : neighbours) {
        if (added.size() <= MOST_NEIGHBOURS && violations.isEmpty()) {
          added.add(sample(neighbour, added.size() == 1 ? 2 : 5));
        }
      }
    }
    return added;
  }

  /** The share is the part of the usual effort that it gets, as a divisor. */
  private Instance sample(Instance instance, int share) {
    for (Instance earlier : explorers.keySet()) {
      if (earlier.constants.equals(instance.constants)) {
        return earlier;
      }
    }
    Explorer explorer = new Explorer(instance, random, this::hear);
    explorers.put(instance, explorer);
    explorer.begin();
    explorer.explore(NEAR_STATES / share, FAR_STEPS / share);
    return instance;
  }

  /** Goes on from an initial state that Z3 has found. */
  void addInitial(State state) {
    Explorer explorer = requireNonNull(explorers.get(state.instance()));
    explorer.startAt(state, Branch.EMPTY);
    explorer.explore(NEAR_STATES / 10, FAR_STEPS / 10);
  }

  /** Samples about as many states again as at first. */
  void deepen() {
    int count = explorers.size();
    explorers.values().forEach(one -> one.explore(2 * NEAR_STATES / count, 2 * FAR_STEPS / count));
  }

  /** Returns a search for clauses that are true of the states so far. There must be an instance. */
  ClauseSearch search(ClauseSearch.Scope scope) {
    return new ClauseSearch(requireNonNull(language), scope, states, timeCheck);
  }

  void addStray(State bad) {
    strays.add(bad);
    if (strays.size() > STRAYS) {
      strays.remove();
    }
  }

  /** Returns states that have the types, and most likely cannot be reached. */
  List<State> strays(Instance instance) {
    List<State> some = some(instance, MIXTURES);
    return Stream.concat(
            IntStream.range(1, some.size())
                .mapToObj(
                    i ->
                        new State(
                            instance, mixture(some.get(i - 1).values(), some.get(i).values()))),
            strays.stream())
        .toList();
  }

  /** Takes each entry from one function or the other, or mixes the two entries. */
  private Table mixture(Table a, Table b) {
    Table mixed = a;
    for (Datum key : a.domain.list()) {
      int way = random.nextInt(3);
      if (way == 0
          && a.at(key) instanceof Table x
          && b.at(key) instanceof Table y
          && x.domain.equals(y.domain)) {
        mixed = mixed.with(key, mixture(x, y));
      } else if (way == 1) {
        mixed = mixed.with(key, b.at(key));
      }
    }
    return mixed;
  }

  /** Returns a violation with a shortest behaviour, if that is soon found, and else the same. */
  Violation shortened(Violation seen) {
    List<Violation> found = new ArrayList<>();
    Explorer explorer =
        new Explorer(
            seen.last().state().instance(),
            random,
            visit -> violation(visit).ifPresent(found::add));
    explorer.begin();
    for (int turn = 0; turn < SHORTENING && found.isEmpty(); turn++) {
      explorer.explore(NEAR_STATES, 0);
    }
    return found.isEmpty() || found.get(0).last().path().size() >= seen.last().path().size()
        ? seen
        : found.get(0);
  }

  private Optional<Violation> violation(Visit visit) {
    timeCheck.run();
    State state = visit.state();
    for (Goal goal : property) {
      Goal.Failure failure = goal.failure();
      if (failure == null
          ? state.value(goal.formula()).isFalse()
          : state.instance().stepper(failure.branch()).isEnabled(state, random)) {
        return Optional.of(new Violation(goal, visit));
      }
    }
    return Optional.empty();
  }

  private void hear(Visit visit) {
    Optional<Violation> violation = violation(visit);
    if (violation.isPresent()) {
      violation.filter(any -> violationsSeen++ < MOST_VIOLATIONS).ifPresent(violations::add);
      return;
    }
    states.add(visit.state());
    Collections.swap(states, states.size() - 1, random.nextInt(states.size()));
  }

  /** Returns some of an instance's smaller states, in which there is less to look at. */
  List<State> smallOnes(Instance instance, int count) {
    return some(instance, 3 * count).stream()
        .sorted(Comparator.comparingInt(state -> state.values().extent()))
        .limit(count)
        .toList();
  }

  private List<State> some(Instance instance, int count) {
    int first = random.nextInt(states.size() + 1);
    return IntStream.range(0, states.size())
        .mapToObj(i -> states.get((first + i) % states.size()))
        .filter(state -> state.instance().equals(instance))
        .limit(count)
        .toList();
  }
}
