package org.moveright.prover.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.concrete.State;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.AssertionCheck;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Conjunct;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Term;

/**
 * What no step may break: a part of the property, a lemma, or an assertion.
 *
 * @param name empty for a lemma, which gets its name last
 * @param formula what must hold after a step
 * @param lemma null unless it is one
 * @param failure for an assertion, the steps that fail it; otherwise null
 */
record Goal(String name, Term formula, @Nullable Clause lemma, @Nullable Failure failure) {
  /** A way through an action that ends at a false assertion. */
  record Failure(Action action, Branch branch) {}

  static Goal of(Clause lemma) {
    return new Goal("", lemma.term(), lemma, null);
  }

  /** Returns those that the user has set. */
  static List<Goal> of(Problem problem) {
    List<Goal> goals = new ArrayList<>();
    for (Conjunct conjunct : problem.conjuncts) {
      conjunct.parts().forEach(part -> goals.add(new Goal(conjunct.name(), part, null, null)));
    }
    // The types come last: to keep them, a step mostly needs only what the rest has needed.
    goals.sort(Comparator.comparing(goal -> problem.types().contains(goal.formula)));
    for (Action action : problem.actions) {
      for (Branch branch : action.failures()) {
        Place at = branch.facts().get(branch.facts().size() - 1).place;
        goals.add(
            new Goal(
                AssertionCheck.name(at), Term.of(Op.OR, at), null, new Failure(action, branch)));
      }
    }
    return goals;
  }

  boolean failsIn(State state) {
    return lemma != null ? !lemma.holdsIn(state) : !state.value(formula).isTrue();
  }
}
