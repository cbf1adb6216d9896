package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The ranges of an action's parameters and of the open quantifiers. A function that is applied
 * within one needs no case for what it gives outside, which all that follows would have to carry.
 */
final class Guards {
  private final Encoding e;
  private final Set<BoolExpr> ofTheStep = new HashSet<>();

  /** A variable's name is used again by other quantifiers, so each guard is kept under its own. */
  private final Map<Expr<?>, List<BoolExpr>> ofVariables = new HashMap<>();

  Guards(Encoding encoding) {
    e = encoding;
  }

  /** Notes a fact that is asserted wherever anything of this encoding is. */
  void assume(BoolExpr fact) {
    ofTheStep.addAll(parts(fact));
  }

  /** Returns the body of a quantifier: its guard, and a test that matters only where that holds. */
  BoolExpr body(Expr<?> variable, Supplier<BoolExpr> range, UnaryOperator<BoolExpr> guarded) {
    List<BoolExpr> outer = ofVariables.remove(variable);
    try {
      BoolExpr guard = range.get();
      // What does not mention the variable may be reused outside the quantifier.
      ofVariables.put(
          variable,
          parts(guard).stream().filter(part -> e.axioms.mentions(part, variable)).toList());
      return guarded.apply(guard);
    } finally {
      ofVariables.compute(variable, (key, own) -> outer);
    }
  }

  /** Returns a condition without the conjuncts that are known to hold. */
  BoolExpr simplify(BoolExpr condition) {
    return e.logic.and(parts(condition).stream().filter(part -> !holds(part)).toList());
  }

  private boolean holds(BoolExpr atom) {
    return ofTheStep.contains(atom)
        || e.logic.bound().stream()
            .anyMatch(variable -> ofVariables.getOrDefault(variable, List.of()).contains(atom));
  }

  private static List<BoolExpr> parts(BoolExpr formula) {
    return formula.isAnd()
        ? List.of(formula.getArgs()).stream()
            .flatMap(part -> parts((BoolExpr) part).stream())
            .toList()
        : List.of(formula);
  }
}
