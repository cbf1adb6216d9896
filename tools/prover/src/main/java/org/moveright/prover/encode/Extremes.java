package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.IntExpr;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.moveright.prover.encode.SymbolicValue.SetOf;

/**
 * Tells Z3 that a finite set which is not empty has a member with the largest key, and one with the
 * least. For the least it is enough that no key is negative. This is trusted.
 */
final class Extremes {
  private final Encoding e;
  private final SetOf set;
  private final Function<SymbolicValue, IntExpr> key;
  private final SetOf candidates;

  /** The candidates are the members that a CHOOSE may take. */
  Extremes(Encoding encoding, SetOf set, Function<SymbolicValue, IntExpr> key, SetOf candidates) {
    this.candidates = candidates;
    e = encoding;
    this.set = set;
    this.key = key;
  }

  void require() {
    if (!e.size.isSmall() && e.members.of(set) == null) {
      BoolExpr finite = e.counting.isFinite(set);
      BoolExpr natural = e.sets.all(set, x -> e.logic.atMost(e.logic.number(0), key.apply(x)));
      require(finite, (other, best) -> e.logic.atMost(other, best));
      require(e.logic.or(finite, natural), (other, best) -> e.logic.atMost(best, other));
    }
  }

  private void require(BoolExpr condition, BiFunction<IntExpr, IntExpr, BoolExpr> yieldsTo) {
    SymbolicValue best = e.unknowns.memberOf(set, "extreme");
    IntExpr its = key.apply(best);
    e.logic.require(
        e.logic.implies(
            e.logic.and(condition, e.sets.any(set, x -> e.logic.yes)),
            e.logic.and(
                e.sets.has(set, best), e.sets.all(set, x -> yieldsTo.apply(key.apply(x), its)))));
    // A tautology, which keeps Z3 from supposing no candidate and meeting ever better members.
    e.logic.require(
        e.logic.implies(e.sets.has(candidates, best), e.sets.any(candidates, x -> e.logic.yes)));
  }
}
