package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Says {@code \E i : P(s[i + c])}, as it comes from {@code Tail} or {@code \o}, a second time as
 * {@code \E j : P(s[j])}. The two mean the same whatever c is, but Z3 matches terms by their form
 * and cannot solve for i.
 */
final class ShiftedIndexes {
  private static final int MOST_OFFSETS = 2;

  private final Encoding e;

  /** For each open quantifier over integers, the c of each index that is its variable plus c. */
  private final Map<Expr<?>, Set<IntExpr>> offsets = new HashMap<>();

  ShiftedIndexes(Encoding encoding) {
    e = encoding;
  }

  BoolExpr exists(Function<IntExpr, BoolExpr> body) {
    List<BoolExpr> forms = new ArrayList<>();
    BoolExpr plain =
        e.logic.exists(e.logic.z3.getIntSort(), bound -> noting((IntExpr) bound, body, forms));
    forms.add(0, plain);
    return e.logic.or(forms);
  }

  private BoolExpr noting(IntExpr i, Function<IntExpr, BoolExpr> body, List<BoolExpr> shifted) {
    Set<IntExpr> found = new LinkedHashSet<>();
    Set<IntExpr> outer = offsets.put(i, found);
    BoolExpr formula = body.apply(i);
    offsets.compute(i, (key, own) -> outer);
    for (IntExpr offset : found.stream().limit(MOST_OFFSETS).toList()) {
      BoolExpr moved = (BoolExpr) formula.substitute(i, e.values.minus(i, offset));
      shifted.add(e.logic.not(e.logic.forAll(List.of(i), e.logic.not(moved))));
    }
    return formula;
  }

  void note(IntExpr index) {
    IntExpr zero = e.logic.number(0);
    for (Expr<?> variable : e.logic.bound()) {
      Set<IntExpr> found = offsets.get(variable);
      if (found != null && e.axioms.mentions(index, variable)) {
        IntExpr offset = (IntExpr) index.substitute(variable, zero);
        if (isClosedAt(variable, offset)) {
          found.add(offset);
        }
      }
    }
  }

  /** Says whether a term is free of the variables of the quantifiers inside this one. */
  private boolean isClosedAt(Expr<?> variable, IntExpr term) {
    List<Expr<?>> open = e.logic.bound();
    return open.subList(open.indexOf(variable) + 1, open.size()).stream()
        .noneMatch(inner -> e.axioms.mentions(term, inner));
  }
}
