package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moveright.prover.concrete.State;

/**
 * The states that a clause must be true of. Those that are most likely to refute one come first.
 */
final class GoodStates {
  /** How many are tried for a first opinion, besides those that have refuted a clause. */
  private static final int FEW = 200;

  private final List<State> states;
  private final Runnable timeCheck;
  private int front = FEW;

  /** The states are in a random order, and the check throws if the search must end. */
  GoodStates(List<State> states, Runnable timeCheck) {
    this.states = new ArrayList<>(states);
    this.timeCheck = timeCheck;
    // A large state takes long to look at, and those that matter will come to the front.
    this.states
        .subList(0, Math.min(states.size(), 4 * FEW))
        .sort(Comparator.comparingInt(state -> state.values().extent()));
  }

  void add(State state) {
    states.add(0, state);
    front++;
  }

  /** Returns one of the first few in which a clause fails, with the cells as that left them. */
  Optional<State> quickRefutation(Clause clause) {
    return refutation(clause, front);
  }

  /** Returns any in which a clause fails, with the cells as that left them. */
  Optional<State> refutation(Clause clause) {
    return refutation(clause, states.size());
  }

  private Optional<State> refutation(Clause clause, int count) {
    timeCheck.run();
    for (int i = 0; i < Math.min(count, states.size()); i++) {
      State state = states.get(i);
      if (!clause.holdsIn(state)) {
        if (i >= front) {
          add(states.remove(i));
        }
        return Optional.of(state);
      }
    }
    return Optional.empty();
  }
}
