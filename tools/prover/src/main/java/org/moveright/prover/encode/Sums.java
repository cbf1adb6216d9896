package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.SetOf;

/**
 * Sums of integers over finite sets. A list is added up outright. In the general encoding any other
 * sum is the total of a <i>weight</i> that each value has, which is 0 for all but finitely many.
 * The facts about totals here are trusted.
 */
final class Sums {
  private static final int MOST_TO_RELATE = 6;

  private record Total(IntExpr sum, Function<Expr<?>, IntExpr> weight) {
    IntExpr at(Expr<?> value) {
      return weight.apply(value);
    }
  }

  private final Encoding e;
  private final Names names;

  /** The totals under no quantifier. Only those with something in common are worth comparing. */
  private final Map<Expr<?>, List<Total>> bySet = new HashMap<>();

  private final Map<Expr<?>, List<Total>> bySummand = new HashMap<>();

  Sums(Encoding encoding) {
    e = encoding;
    names = new Names(e, e.logic.z3.getIntSort(), this::define);
  }

  SymbolicValue sum(SetOf set, UnaryOperator<SymbolicValue> summand) {
    BoolExpr finite = e.counting.isFinite(set);
    BoolExpr defined =
        e.logic.and(finite, e.sets.all(set, x -> e.values.isInteger(summand.apply(x))));
    List<Member> members = e.members.of(set);
    IntExpr sum = e.logic.number(0);
    if (members != null) {
      for (Member member : e.members.distinct(members)) {
        sum = e.values.plus(sum, weight(member.guard(), summand.apply(member.value())));
      }
    } else if (e.size.isSmall()) {
      throw new Encoding.AbandonedException();
    } else {
      Pointwise weights =
          Pointwise.of(
              e, x -> weight(e.logic.and(finite, e.sets.hasPlainly(set, x)), summand.apply(x)));
      sum = (IntExpr) names.of(weights);
    }
    if (e.size.isSmall()) {
      // Two uses of one undefined sum would differ below, and no true example has that.
      e.logic.require(defined);
    }
    return e.values.ite(defined, new Int(sum), e.unknowns.anything("sum"));
  }

  private IntExpr weight(BoolExpr counts, SymbolicValue summand) {
    Expr<?> number = e.sets.narrowed(counts, e.values.integer(summand));
    return (IntExpr) e.logic.ite(counts, number, e.logic.number(0));
  }

  private void define(Pointwise weights, Expr<?> sum) {
    Total total = new Total((IntExpr) sum, x -> (IntExpr) weights.at(x));
    BoolExpr facts = e.logic.within(weights.parameters, () -> facts(weights, total));
    e.axioms.add(weights.parameters, facts, sum);
  }

  private BoolExpr facts(Pointwise weights, Total total) {
    Total zero = new Total(e.logic.number(0), x -> e.logic.number(0));
    List<BoolExpr> facts =
        new ArrayList<>(List.of(ordered(total, zero), ordered(zero, total), bounding(total)));
    if (weights.hasPoints()) {
      IntExpr rest = (IntExpr) names.of(weights.elsewhere());
      facts.add(e.logic.same(total.sum(), e.values.plus(rest, weights.gain())));
    } else {
      facts.add(nearlyEqual(total, zero));
    }
    if (weights.parameters.isEmpty() && weights.body.isITE()) {
      Expr<?>[] parts = weights.body.getArgs();
      List<Total> sameSet = bySet.computeIfAbsent(parts[0].simplify(), key -> new ArrayList<>());
      sameSet.forEach(other -> facts.addAll(List.of(ordered(total, other), ordered(other, total))));
      sameSet.add(total);
      if (!weights.hasPoints()) {
        relate(
            total, bySummand.computeIfAbsent(parts[1].simplify(), key -> new ArrayList<>()), facts);
      }
    }
    return e.logic.and(facts);
  }

  /** Compares a total with the earlier ones of the same summand, in twos and in threes. */
  private void relate(Total total, List<Total> earlier, List<BoolExpr> facts) {
    for (int i = 0; i < Math.min(earlier.size(), MOST_TO_RELATE); i++) {
      Total a = earlier.get(i);
      facts.addAll(List.of(nearlyEqual(total, a), ordered(total, a), ordered(a, total)));
      for (Total b : earlier.subList(0, i)) {
        facts.addAll(List.of(split(total, a, b), split(a, b, total), split(b, total, a)));
      }
    }
    earlier.add(total);
  }

  /** Weights that differ at one value at most have totals that differ by as much. */
  private BoolExpr nearlyEqual(Total a, Total b) {
    Expr<?> p = witness();
    Expr<?> q = witness();
    BoolExpr differAtP = differ(a.at(p), b.at(p));
    BoolExpr differAnywhere = e.logic.exists(e.universe.sort, x -> differ(a.at(x), b.at(x)));
    return e.logic.and(
        e.logic.implies(differAnywhere, differAtP),
        e.logic.or(
            e.logic.same(e.values.minus(a.sum(), b.sum()), e.values.minus(a.at(p), b.at(p))),
            e.logic.and(e.values.differ(p, q), differAtP, differ(a.at(q), b.at(q)))));
  }

  /** A larger total has a larger weight somewhere. */
  private BoolExpr ordered(Total a, Total b) {
    Expr<?> p = witness();
    return e.logic.implies(e.logic.atMost(a.at(p), b.at(p)), e.logic.atMost(a.sum(), b.sum()));
  }

  /** If no weight is negative, none is above the total. */
  private BoolExpr bounding(Total total) {
    return e.logic.implies(
        e.logic.atMost(e.logic.number(0), total.at(witness())),
        e.logic.not(
            e.logic.exists(
                e.universe.sort, x -> e.logic.not(e.logic.atMost(total.at(x), total.sum())))));
  }

  /** If weights add up at every value, so do their totals. */
  private BoolExpr split(Total whole, Total a, Total b) {
    Expr<?> p = witness();
    return e.logic.implies(
        e.logic.same(whole.at(p), e.values.plus(a.at(p), b.at(p))),
        e.logic.same(whole.sum(), e.values.plus(a.sum(), b.sum())));
  }

  private BoolExpr differ(Expr<?> a, Expr<?> b) {
    return e.logic.not(e.logic.same(a, b));
  }

  /** Returns a value at which a premise about all values fails, if it fails at any. */
  private Expr<?> witness() {
    return e.logic.fresh("witness", e.universe.sort);
  }
}
