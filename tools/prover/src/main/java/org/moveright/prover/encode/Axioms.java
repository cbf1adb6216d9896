package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Pattern;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds axioms that say when Z3 is to use them, where its own choice would be a poor one. */
final class Axioms {
  private final Encoding e;

  /** Those that bring new values into a proof, and so may crowd out what it needs. */
  final Set<BoolExpr> costly = new HashSet<>();

  Axioms(Encoding encoding) {
    e = encoding;
  }

  /** Returns a variable for an axiom about all values. */
  Expr<?> variable(String name) {
    return e.logic.z3.mkConst("any!" + name, e.universe.sort);
  }

  /** Returns a constant that may stand for a variable whose value makes no difference. */
  Expr<?> unused(Expr<?> variable) {
    return e.logic.z3.mkConst("unused!", variable.getSort());
  }

  boolean mentions(Expr<?> term, Expr<?> variable) {
    return !term.substitute(variable, unused(variable)).equals(term);
  }

  /** Adds one that is used once terms like all of the triggers have come up. */
  BoolExpr add(List<Expr<?>> variables, BoolExpr fact, Expr<?>... triggers) {
    BoolExpr axiom = fact;
    if (!variables.isEmpty()) {
      Pattern[] patterns = {e.logic.z3.mkPattern(triggers)};
      axiom =
          e.logic.z3.mkForall(
              variables.toArray(Expr<?>[]::new), fact, 1, patterns, null, null, null);
    }
    e.logic.axioms.add(axiom);
    return axiom;
  }

  void addCostly(List<Expr<?>> variables, BoolExpr fact, Expr<?>... triggers) {
    costly.add(add(variables, fact, triggers));
  }

  /** Adds one that is used without waiting for a term like this. */
  void addWithout(List<Expr<?>> variables, BoolExpr fact, Expr<?> awaited) {
    Expr<?>[] barred = {awaited};
    e.logic.axioms.add(
        e.logic.z3.mkForall(variables.toArray(Expr<?>[]::new), fact, 1, null, barred, null, null));
  }
}
