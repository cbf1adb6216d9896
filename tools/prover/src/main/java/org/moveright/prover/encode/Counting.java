package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Filter;
import org.moveright.prover.encode.SymbolicValue.Functions;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.Opaque;
import org.moveright.prover.encode.SymbolicValue.Powerset;
import org.moveright.prover.encode.SymbolicValue.Range;
import org.moveright.prover.encode.SymbolicValue.Records;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.SymbolicValue.Union;
import org.moveright.prover.encode.SymbolicValue.UnionOver;

/**
 * {@code Cardinality} and {@code IsFiniteSet}. A range or a list is counted outright. In the
 * general encoding any other set gets a name, of which the {@link CountingAxioms} speak. The name
 * also lets Z3 try the set for a quantifier over {@code SUBSET S}.
 */
final class Counting {
  private final Encoding e;
  private final CountingAxioms axioms;

  private final Names names;

  /** The keys of the formulas whose sizes have been defined. */
  private final Set<Expr<?>> sized = new HashSet<>();

  /** The sets among whose subsets a spec picks by size. */
  private final Set<SetOf> divided = new HashSet<>();

  /** Names the sets that were counted outright, which is of no use until another set has a name. */
  private final List<Runnable> waiting = new ArrayList<>();

  private boolean hasAxioms;

  Counting(Encoding encoding) {
    e = encoding;
    axioms = new CountingAxioms(e);
    names = new Names(e, e.universe.sort, this::define);
  }

  void noteDivided(SetOf set) {
    if (!e.size.isSmall() && e.members.of(set) == null) {
      divided.add(set);
    }
  }

  /** For a quorum this is an atom, by which Z3 can match one with a quantifier over quorums. */
  BoolExpr isSubset(SetOf part, SetOf whole) {
    if (!divided.contains(whole)) {
      return e.sets.subset(part, whole);
    }
    Either choice = Sets.asChoice(whole);
    if (choice != null) {
      return e.values.test(
          choice,
          side -> {
            noteDivided(e.sets.of(side));
            return isSubset(part, e.sets.of(side));
          });
    }
    axioms.addForInclusion();
    if (part instanceof Opaque opaque) {
      return axioms.subset(opaque.term(), name(whole));
    }
    BoolExpr spelledOut = e.sets.subset(part, whole);
    if (Sets.asChoice(part) == null) {
      e.logic.require(e.logic.same(spelledOut, axioms.subset(name(part), name(whole))));
    }
    return spelledOut;
  }

  SymbolicValue cardinality(SetOf set) {
    Either choice = Sets.asChoice(set);
    if (choice != null) {
      return e.values.ite(
          choice.condition(),
          cardinality(e.sets.of(choice.then())),
          cardinality(e.sets.of(choice.otherwise())));
    }
    IntExpr count = outright(set);
    if (count != null) {
      if (!e.size.isSmall()) {
        List<Expr<?>> open = e.logic.bound();
        waiting.add(() -> e.logic.within(open, () -> counted(set)));
        nameTheWaiting();
      }
      return new Int(count);
    }
    BoolExpr finite = isFinite(set);
    if (e.size.isSmall()) {
      throw new Encoding.AbandonedException();
    } else if (finite.equals(e.logic.no)) {
      return e.unknowns.anything("Cardinality");
    }
    if (!hasAxioms) {
      hasAxioms = true;
      axioms.addForFiniteness();
      axioms.addForSizes();
    }
    Expr<?> name = counted(set);
    nameTheWaiting();
    SetOf superset = e.guards.supersetOf(set);
    return e.values.ite(
        superset == null ? finite : e.logic.or(isFinite(superset), finite),
        new Int(axioms.size(name)),
        e.unknowns.unspecified("Cardinality", List.of(new SymbolicValue.Any(name))));
  }

  private void nameTheWaiting() {
    while (hasAxioms && !waiting.isEmpty()) {
      waiting.remove(0).run();
    }
  }

  BoolExpr isFinite(SetOf set) {
    Either choice = Sets.asChoice(set);
    if (choice != null) {
      return e.values.test(choice, side -> isFinite(e.sets.of(side)));
    } else if (set instanceof Range range) {
      return e.logic.truth(range.low() != null && range.high() != null);
    } else if (e.members.of(set) != null) {
      return e.logic.yes;
    }
    BoolExpr byItsParts = hasFiniteParts(set);
    if (byItsParts.equals(e.logic.yes)) {
      return byItsParts;
    } else if (e.size.isSmall()) {
      throw new Encoding.AbandonedException();
    }
    BoolExpr finite = axioms.finite(name(set));
    // A spec that only assumes a constant to be finite should not pay for any axioms.
    if (!(set instanceof Opaque opaque && opaque.term().isConst() && e.logic.bound().isEmpty())) {
      axioms.addForFiniteness();
    }
    e.logic.require(e.logic.implies(byItsParts, finite));
    return e.guards.isAssumed(finite) ? e.logic.yes : finite;
  }

  /** Returns a condition that is enough for a set to be finite. */
  private BoolExpr hasFiniteParts(SetOf set) {
    if (set instanceof Filter filter) {
      return filter.base() instanceof SymbolicValue.Everything
          ? e.logic.no
          : isFinite(filter.base());
    } else if (set instanceof Union union) {
      return e.logic.and(isFinite(union.left()), isFinite(union.right()));
    } else if (set instanceof UnionOver union) {
      return e.logic.and(
          isFinite(union.base()), e.sets.all(union.base(), x -> isFinite(union.part().apply(x))));
    } else if (set instanceof Powerset powerset) {
      return isFinite(powerset.base());
    } else if (set instanceof Functions functions) {
      return e.logic.and(isFinite(functions.domain()), isFinite(functions.range()));
    } else if (set instanceof Records records) {
      return e.logic.and(records.sets().stream().map(this::isFinite).toList());
    }
    return e.logic.no;
  }

  private @Nullable IntExpr outright(SetOf set) {
    if (set instanceof Range range) {
      return range.low() == null || range.high() == null
          ? null
          : e.values.atLeastZero(e.values.minus(range.high(), e.logic.plus(range.low(), -1)));
    }
    List<Member> members = e.members.of(set);
    if (members == null) {
      return null;
    }
    IntExpr count = e.logic.number(0);
    for (Member member : e.members.distinct(members)) {
      count =
          e.values.plus(
              count, (IntExpr) e.logic.ite(member.guard(), e.logic.number(1), e.logic.number(0)));
    }
    return count;
  }

  /** Names a set that is counted, and the sets that it is plainly a part of. */
  private Expr<?> counted(SetOf set) {
    Expr<?> name = described(set);
    if (e.logic.bound().stream().noneMatch(variable -> e.axioms.mentions(name, variable))) {
      e.logic.axioms.add(axioms.whole(name));
      if (isCutFromRange(set)) {
        e.logic.axioms.add(axioms.growing(name));
      }
    }
    markSupersets(set);
    return name;
  }

  private void markSupersets(SetOf set) {
    if (set instanceof Filter filter) {
      markWhole(filter.base());
    } else if (set instanceof Union union) {
      markSupersets(union.left());
    }
    SetOf superset = e.guards.supersetOf(set);
    if (superset != null) {
      markWhole(superset);
    }
  }

  private void markWhole(SetOf set) {
    Either choice = Sets.asChoice(set);
    if (choice != null) {
      markWhole(e.sets.of(choice.then()));
      if (!(choice.otherwise() instanceof Opaque)) {
        markWhole(e.sets.of(choice.otherwise()));
      }
    } else if (!(set instanceof SymbolicValue.Everything) && !isFinite(set).equals(e.logic.no)) {
      e.logic.require(axioms.whole(described(set)));
      markSupersets(set);
    }
  }

  private static boolean isCutFromRange(SetOf set) {
    return set instanceof Filter filter
        && (filter.base() instanceof Range || isCutFromRange(filter.base()));
  }

  /** Names a set, and says what its form shows of its size. */
  private Expr<?> described(SetOf set) {
    Expr<?> name = name(set);
    if (isFinite(set).equals(e.logic.yes)) {
      e.logic.require(axioms.finite(name));
    }
    IntExpr count = outright(set);
    if (count != null) {
      e.logic.require(e.logic.same(axioms.size(name), count));
    } else if (!(set instanceof Opaque)) {
      defineSize(membership(set));
    }
    return name;
  }

  /** A set's size is the size that it has without its points, and what those add or take away. */
  private void defineSize(Pointwise set) {
    if (set.hasPoints() && sized.add(set.key)) {
      Expr<?> name = names.of(set, set.parameters);
      Pointwise rest = set.elsewhere();
      Expr<?> other = names.of(rest);
      BoolExpr follows =
          e.logic.same(axioms.size(name), e.values.plus(axioms.size(other), set.gain()));
      e.axioms.add(
          set.parameters, e.logic.implies(axioms.finite(other), follows), axioms.size(name));
    }
  }

  private Expr<?> name(SetOf set) {
    return set instanceof Opaque opaque ? opaque.term() : names.of(membership(set));
  }

  private void define(Pointwise set, Expr<?> name) {
    List<Expr<?>> variables = Logic.with(set.parameters, set.member);
    BoolExpr in = axioms.in(set.member, name);
    e.axioms.add(variables, e.logic.same(in, set.body), in);
    e.axioms.addWithout(variables, e.logic.implies((BoolExpr) set.body, in), in);
    if (set.hasPoints()) {
      Pointwise rest = set.elsewhere();
      BoolExpr alike = e.logic.same(axioms.finite(name), axioms.finite(names.of(rest)));
      e.axioms.add(set.parameters, alike, axioms.finite(name));
    }
  }

  private Pointwise membership(SetOf set) {
    return Pointwise.of(e, x -> e.sets.hasPlainly(set, x));
  }
}
