package org.moveright.prover.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.prover.lower.Operators;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * That an action does not fail an {@code Assert}, in the form of any other obligation.
 *
 * @param conjunct FALSE, under the assertion's name, which only a branch with no step keeps
 * @param branches the ways to fail it
 */
public record AssertionCheck(Conjunct conjunct, List<Branch> branches) {
  public static List<AssertionCheck> of(Action action, List<Symbol> variables) {
    Map<Place, AssertionCheck> checks = new LinkedHashMap<>();
    for (Branch failure : action.failures()) {
      Place at = failure.facts().get(failure.facts().size() - 1).place;
      Conjunct never = new Conjunct(name(at), List.of(Term.of(Op.OR, at)));
      checks
          .computeIfAbsent(at, key -> new AssertionCheck(never, new ArrayList<>()))
          .branches
          .add(action.isInitial() ? failure : stopped(failure, variables));
    }
    return List.copyOf(checks.values());
  }

  public static String name(Place at) {
    return "the Assert at " + at;
  }

  /** What the action has not yet spoken of may be anything, and is best shown as it was. */
  private static Branch stopped(Branch failure, List<Symbol> variables) {
    Branch way = failure;
    for (Symbol variable : variables) {
      if (failure.facts().stream().noneMatch(fact -> fact.free.contains(variable.primed()))) {
        way = way.assuming(Operators.unchanged(Term.of(variable, variable.place), variable.place));
      }
    }
    return way;
  }
}
