package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.List;

/**
 * All that the general encoding knows of the sizes of sets. These are trusted.
 *
 * <p>Each is true of any sets, if {@code size} is 0 for an infinite one, and each witness is a
 * value of its kind whenever there is one: {@code first(a)} and {@code second(a)} are two members
 * of a, {@code extra(a, b)} and {@code another(a, b)} two of a that b lacks, and {@code common(a,
 * b)} one of both.
 */
final class CountingAxioms {
  private final Encoding e;
  private final Logic logic;
  private final Expr<?> a;
  private final Expr<?> b;

  CountingAxioms(Encoding encoding) {
    e = encoding;
    logic = e.logic;
    a = e.axioms.variable("a");
    b = e.axioms.variable("b");
  }

  BoolExpr finite(Expr<?> set) {
    return logic.holds("finite!", List.of(set));
  }

  IntExpr size(Expr<?> set) {
    return (IntExpr) logic.unknown("size!", logic.z3.getIntSort(), List.of(set));
  }

  /**
   * Marks a set whose parts may be majorities. It is true of any, and only keeps Z3's work down.
   */
  BoolExpr whole(Expr<?> set) {
    return logic.holds("whole!", List.of(set));
  }

  /** Marks, in the same way, a set that may be one member larger than another with this mark. */
  BoolExpr growing(Expr<?> set) {
    return logic.holds("growing!", List.of(set));
  }

  BoolExpr in(Expr<?> member, Expr<?> set) {
    return logic.holds("in!", List.of(member, set));
  }

  BoolExpr subset(Expr<?> part, Expr<?> set) {
    return logic.holds("subset!", List.of(part, set));
  }

  /** Defines {@link #subset}, which passes on finiteness, and says of it that majorities meet. */
  void addForInclusion() {
    Expr<?> x = e.axioms.variable("x");
    BoolExpr subset = subset(a, b);
    e.axioms.add(List.of(a, b), logic.or(subset, exceeds(a, b)), subset);
    e.axioms.add(List.of(a, b), logic.implies(logic.and(subset, finite(b)), finite(a)), subset);
    e.axioms.add(
        List.of(a, b, x), logic.implies(logic.and(subset, in(x, a)), in(x, b)), subset, in(x, a));
    Expr<?> all = e.axioms.variable("all");
    Expr<?> common = witness("common", a, b);
    e.axioms.add(
        List.of(all, a, b),
        logic.or(
            logic.not(logic.and(subset(a, all), subset(b, all), finite(all))),
            logic.atMost(e.values.plus(size(a), size(b)), size(all)),
            logic.and(in(common, a), in(common, b))),
        subset(a, all),
        subset(b, all));
  }

  /** The empty set is finite, and so is a subset of a finite set. */
  void addForFiniteness() {
    e.axioms.addCostly(List.of(a), logic.or(finite(a), in(witness("first", a), a)), finite(a));
    e.axioms.addCostly(
        List.of(a, b),
        logic.or(logic.not(finite(b)), finite(a), exceeds(a, b)),
        finite(a),
        finite(b));
  }

  void addForSizes() {
    addForOneSet();
    addForSubsets();
    addForMajorities();
  }

  /** A size is natural. It is 0 just for the empty set, and 1 just for a set with one member. */
  private void addForOneSet() {
    Expr<?> first = witness("first", a);
    Expr<?> second = witness("second", a);
    e.axioms.add(List.of(a), atLeast(0, a), size(a));
    e.axioms.addCostly(
        List.of(a),
        logic.and(
            logic.implies(atLeast(1, a), in(first, a)),
            logic.implies(
                atLeast(2, a), logic.and(in(second, a), logic.not(logic.same(first, second))))),
        size(a));
    e.axioms.addCostly(
        List.of(a, b),
        logic.implies(
            logic.and(finite(a), in(b, a)),
            logic.and(atLeast(1, a), logic.or(atLeast(2, a), logic.same(b, first)))),
        size(a),
        in(b, a));
  }

  /** A proper subset is smaller, and a set that is larger by two has two members more. */
  private void addForSubsets() {
    e.axioms.addCostly(
        List.of(a, b),
        logic.implies(
            logic.and(finite(b), logic.atMost(size(b), size(a))),
            logic.or(logic.same(a, b), exceeds(a, b))),
        size(a),
        size(b));
    Expr<?> another = witness("another", a, b);
    e.axioms.addCostly(
        List.of(a, b),
        logic.implies(
            logic.and(
                growing(a), growing(b), finite(b), logic.atMost(logic.plus(size(b), 2), size(a))),
            logic.and(
                in(another, a),
                logic.not(in(another, b)),
                e.values.differ(another, witness("extra", a, b)))),
        growing(a),
        growing(b));
  }

  /** Two subsets that together are larger than the whole have a member in common. */
  private void addForMajorities() {
    Expr<?> all = e.axioms.variable("all");
    Expr<?> common = witness("common", a, b);
    e.axioms.addCostly(
        List.of(a, b, all),
        logic.or(
            logic.not(logic.and(whole(all), finite(all))),
            logic.atMost(e.values.plus(size(a), size(b)), size(all)),
            logic.and(in(common, a), in(common, b)),
            exceeds(a, all),
            exceeds(b, all)),
        size(a),
        size(b),
        size(all),
        whole(all));
  }

  private BoolExpr atLeast(int count, Expr<?> set) {
    return logic.atMost(logic.number(count), size(set));
  }

  /** Says that a set is no subset of another. */
  private BoolExpr exceeds(Expr<?> set, Expr<?> other) {
    Expr<?> extra = witness("extra", set, other);
    return logic.and(in(extra, set), logic.not(in(extra, other)));
  }

  private Expr<?> witness(String kind, Expr<?>... sets) {
    return logic.unknown(kind + "!", e.universe.sort, List.of(sets));
  }
}
