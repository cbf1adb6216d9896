package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Opaque;
import org.moveright.prover.encode.SymbolicValue.Powerset;
import org.moveright.prover.encode.SymbolicValue.SetOf;

/**
 * The ranges of an action's parameters and of the open quantifiers. A function that is applied
 * within one needs no case for what it gives outside, which all that follows would have to carry.
 *
 * <p>A value that was simplified so is right only within the range, and so is an axiom about it.
 */
final class Guards {
  private final Encoding e;
  private final Set<BoolExpr> ofTheStep = new HashSet<>();

  /** What a variable ranges over, the conjuncts that say so, and those that were relied on. */
  private record Bound(
      Expr<?> variable, SetOf range, List<BoolExpr> conjuncts, Set<BoolExpr> used) {}

  /**
   * Other quantifiers use a variable's name again, and work may go on within one that has closed.
   * So each guard is kept under its quantifier's own list of variables.
   */
  private final IdentityHashMap<List<Expr<?>>, Bound> ofQuantifiers = new IdentityHashMap<>();

  Guards(Encoding encoding) {
    e = encoding;
  }

  /** Notes a fact that is asserted wherever anything of this encoding is. */
  void assume(BoolExpr fact) {
    ofTheStep.addAll(parts(fact));
  }

  boolean isAssumed(BoolExpr atom) {
    return ofTheStep.contains(atom);
  }

  /** Returns the body of a quantifier: its guard, and a test that matters only where that holds. */
  BoolExpr body(Expr<?> variable, SymbolicValue x, SetOf range, UnaryOperator<BoolExpr> guarded) {
    BoolExpr guard = e.sets.has(range, x);
    // What does not mention the variable may be reused outside the quantifier.
    List<BoolExpr> own =
        parts(guard).stream().filter(part -> e.axioms.mentions(part, variable)).toList();
    ofQuantifiers.put(e.logic.bound(), new Bound(variable, range, own, new LinkedHashSet<>()));
    return guarded.apply(guard);
  }

  /** Returns S if a set is the variable of an open quantifier over {@code SUBSET S}. */
  @Nullable SetOf supersetOf(SetOf set) {
    for (Bound bound : open()) {
      if (set.equals(new Opaque(bound.variable())) && bound.range() instanceof Powerset subsets) {
        bound.used().addAll(bound.conjuncts());
        return subsets.base();
      }
    }
    return null;
  }

  /** Returns a condition without the conjuncts that are known to hold. */
  BoolExpr simplify(BoolExpr condition) {
    return e.logic.and(parts(condition).stream().filter(part -> !holds(part)).toList());
  }

  /** Returns what the values that were made so far take for granted of the open variables. */
  BoolExpr reliedOn() {
    return e.logic.and(open().stream().flatMap(bound -> bound.used().stream()).toList());
  }

  private boolean holds(BoolExpr atom) {
    for (Bound bound : open()) {
      if (bound.conjuncts().contains(atom)) {
        bound.used().add(atom);
        return true;
      }
    }
    return isAssumed(atom);
  }

  private List<Bound> open() {
    return e.logic.scopes().stream().map(ofQuantifiers::get).filter(Objects::nonNull).toList();
  }

  private static List<BoolExpr> parts(BoolExpr formula) {
    return formula.isAnd()
        ? List.of(formula.getArgs()).stream()
            .flatMap(part -> parts((BoolExpr) part).stream())
            .toList()
        : List.of(formula);
  }
}
