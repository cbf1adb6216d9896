package org.moveright.prover.clauses;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.Template.Candidate;
import org.moveright.prover.concrete.State;

/**
 * Picks the best of the clauses that one search comes across: one that is light, and rules out many
 * bad states. It ends the search after a number of steps, which is the same on any machine.
 */
final class Contest {
  /** What a clause's weight is raised by if it rules out none of the bad states. */
  private static final int COST_OF_MISSING = 40;

  /** The same, for each factor of e by which it rules out fewer strays than all. */
  private static final int COST_OF_WEAKNESS = 5;

  /** How many choices of a clause's variables are tried in the time of one step. */
  private static final int WORK_IN_A_STEP = 50;

  private static final int STEPS_FOR_A_TEST = 10;

  private final GoodStates good;
  private final List<State> bad;
  private final List<State> strays;
  private final Predicate<Clause> isBanned;
  private final Set<List<Clause.Literal>> seen = new HashSet<>();
  private @Nullable Candidate best;
  private double leastCost = Double.POSITIVE_INFINITY;
  private long stepsLeft;

  Contest(GoodStates good, List<State> bad, List<State> strays, Predicate<Clause> isBanned) {
    this.good = good;
    this.bad = bad;
    this.strays = strays;
    this.isBanned = isBanned;
  }

  void allow(int steps) {
    stepsLeft = steps;
  }

  /** Counts one step of the search, and says whether it may go on. */
  boolean mayGoOn() {
    return stepsLeft-- > 0;
  }

  /** Says whether a clause of a weight could be the best. */
  boolean hasRoomFor(int weight) {
    return weight < leastCost;
  }

  /** Says whether a candidate seems true. If it is not, its template learns why. */
  boolean seemsTrue(Candidate candidate) {
    return survives(candidate, quickRefutation(candidate.clause()));
  }

  private Optional<State> quickRefutation(Clause clause) {
    long before = clause.work;
    Optional<State> refutation = good.quickRefutation(clause);
    stepsLeft -= STEPS_FOR_A_TEST + (clause.work - before) / WORK_IN_A_STEP;
    return refutation;
  }

  /** Says whether a candidate could win if it were true. Wider labels may halve what it misses. */
  boolean isPromising(Candidate candidate) {
    stepsLeft -= STEPS_FOR_A_TEST;
    return best == null || hasRoomFor(candidate.clause().weight + missing(candidate.clause()) / 2);
  }

  private static boolean survives(Candidate candidate, Optional<State> refutation) {
    refutation.ifPresent(candidate.template()::learn);
    return refutation.isEmpty();
  }

  /** Takes a candidate that seems true, if it is the best so far and is true. */
  void enter(Candidate candidate) {
    Clause narrow = candidate.clause();
    if (!seen.add(narrow.literals) || isBanned.test(narrow)) {
      return;
    }
    Clause clause = Labels.widened(candidate, one -> quickRefutation(one).isEmpty());
    // A clause that few strays break may be true of the good states by chance.
    double broken = strays.isEmpty() ? 1 : 1 - holding(clause, strays) + 1.0 / strays.size();
    double cost = clause.weight + missing(clause) - COST_OF_WEAKNESS * Math.log(broken);
    stepsLeft -= clause.work / WORK_IN_A_STEP;
    if (cost < leastCost && survives(candidate, good.refutation(narrow))) {
      best = candidate;
      leastCost = cost;
    }
  }

  private int missing(Clause clause) {
    return (int) (COST_OF_MISSING * holding(clause, bad));
  }

  /** Returns the share of some states in which a clause holds. */
  private static double holding(Clause clause, List<State> states) {
    return states.stream().filter(clause::holdsIn).count() / (double) states.size();
  }

  boolean hasWinner() {
    return best != null;
  }

  Optional<Clause> winner() {
    return Optional.ofNullable(best)
        .map(one -> Labels.widened(one, clause -> good.refutation(clause).isEmpty()));
  }
}
