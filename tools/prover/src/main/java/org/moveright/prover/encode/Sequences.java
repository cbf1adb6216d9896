package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Fun;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Range;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.term.Term;

/** {@code Len} and {@code Seq}. A sequence is a function on {@code 1..n}. */
final class Sequences {
  /** Whether a value's domain is {@code 1..n} for some natural n, and if so that n. */
  private record Extent(BoolExpr isInitial, IntExpr length) {}

  private final Encoding e;
  private boolean hasAxioms;

  Sequences(Encoding encoding) {
    e = encoding;
  }

  Range upTo(IntExpr length) {
    return new Range(e.logic.number(1), length);
  }

  SymbolicValue length(SymbolicValue value) {
    if (value instanceof Either either) {
      return e.values.ite(either.condition(), length(either.then()), length(either.otherwise()));
    }
    requireNoString(value);
    Extent extent = extent(value);
    return e.values.ite(
        extent.isInitial(),
        new Int(extent.length()),
        e.unknowns.unspecified("Len", List.of(value)));
  }

  /** TLC takes a string for a sequence, and here it is none. So no example may use one as that. */
  void requireNoString(SymbolicValue value) {
    if (e.size.isSmall()) {
      e.logic.require(e.logic.not(e.values.isText(value)));
    }
  }

  BoolExpr isSequenceOf(SetOf entries, SymbolicValue value) {
    if (value instanceof Either either) {
      return e.values.test(either, side -> isSequenceOf(entries, side));
    }
    SymbolicValue function = value instanceof SetOf ? new Any(e.values.term(value)) : value;
    BoolExpr isFunction = e.mappings.isFunction(function);
    if (isFunction.equals(e.logic.no)) {
      return isFunction;
    }
    Extent extent = extent(function);
    SetOf indexes =
        function instanceof Any && !e.size.isSmall()
            ? upTo(extent.length())
            : e.mappings.domain(function);
    return e.logic.and(
        isFunction,
        extent.isInitial(),
        e.sets.all(indexes, i -> e.sets.has(entries, e.mappings.inside(function, i))));
  }

  /** Says that a value has a domain, by its length if lengths are spoken of elsewhere. */
  BoolExpr hasDomain(SymbolicValue value, SetOf domain) {
    IntExpr length = lengthOf(domain);
    if (hasAxioms && length != null && value instanceof Any any) {
      Extent extent = extentOf(any.term());
      return e.logic.and(extent.isInitial(), e.logic.same(extent.length(), length));
    }
    return e.values.equal(e.mappings.domain(value), domain);
  }

  private @Nullable IntExpr lengthOf(SetOf domain) {
    return domain instanceof Range range
            && e.logic.number(1).equals(range.low())
            && range.high() != null
        ? e.values.atLeastZero(range.high())
        : null;
  }

  private Extent extent(SymbolicValue value) {
    if (value instanceof Rec record) {
      return new Extent(
          e.logic.truth(Term.isTuple(record.fields())), e.logic.number(record.fields().size()));
    } else if (value instanceof Fun function) {
      IntExpr known = lengthOf(function.domain());
      if (known != null) {
        return new Extent(e.logic.yes, known);
      }
      IntExpr length = (IntExpr) e.logic.fresh("length", e.logic.z3.getIntSort());
      e.logic.require(isEndOfRun(function.domain(), length));
      return new Extent(e.values.equal(function.domain(), upTo(length)), length);
    }
    Expr<?> term = e.values.termOrUnspecified(value);
    if (e.size.isSmall()) {
      e.logic.require(definition(term));
    } else if (!hasAxioms) {
      hasAxioms = true;
      Expr<?> any = e.axioms.variable("a");
      BoolExpr definition = e.logic.within(List.of(any), () -> definition(any));
      e.axioms.add(List.of(any), definition, extentOf(any).isInitial());
    }
    return extentOf(term);
  }

  private Extent extentOf(Expr<?> term) {
    return new Extent(
        e.logic.holds("initial!", List.of(term)),
        (IntExpr) e.logic.unknown("length!", e.logic.z3.getIntSort(), List.of(term)));
  }

  private BoolExpr definition(Expr<?> term) {
    Extent extent = extentOf(term);
    SetOf domain = e.mappings.domain(new Any(term));
    List<BoolExpr> facts = new ArrayList<>();
    facts.add(isEndOfRun(domain, extent.length()));
    facts.add(e.logic.same(extent.isInitial(), e.values.equal(domain, upTo(extent.length()))));
    // A sequence as long as one of the spec's tuples is a term of that tuple's kind.
    for (List<String> fields : e.universe.records.keySet()) {
      if (Term.isTuple(fields)) {
        facts.add(
            e.logic.not(
                e.logic.and(
                    e.universe.function.is(term),
                    extent.isInitial(),
                    e.logic.same(extent.length(), e.logic.number(fields.size())))));
      }
    }
    return e.logic.and(facts);
  }

  /** Every set has a number of which this is true, and for {@code 1..n} only n is one. */
  private BoolExpr isEndOfRun(SetOf set, IntExpr end) {
    BoolExpr isEndless =
        e.members.of(set) != null
            ? e.logic.no
            : e.sets.subset(new Range(e.logic.number(1), null), set);
    return e.logic.and(
        e.logic.atMost(e.logic.number(0), end),
        e.logic.or(e.logic.same(end, e.logic.number(0)), e.sets.has(set, new Int(end))),
        e.logic.or(isEndless, e.logic.not(e.sets.has(set, new Int(e.logic.plus(end, 1))))));
  }
}
