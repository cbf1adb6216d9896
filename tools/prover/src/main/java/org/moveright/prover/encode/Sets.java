package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Everything;
import org.moveright.prover.encode.SymbolicValue.Filter;
import org.moveright.prover.encode.SymbolicValue.Functions;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.Opaque;
import org.moveright.prover.encode.SymbolicValue.Powerset;
import org.moveright.prover.encode.SymbolicValue.Range;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.Records;
import org.moveright.prover.encode.SymbolicValue.SequencesOf;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.SymbolicValue.Union;
import org.moveright.prover.encode.SymbolicValue.UnionOver;
import org.moveright.prover.term.Term;

/** Membership, and quantifiers over sets. */
public final class Sets {
  /** The test of either half of an {@link #ite}. */
  private record Provided(BoolExpr condition) implements Function<SymbolicValue, BoolExpr> {
    @Override
    public BoolExpr apply(SymbolicValue member) {
      return condition;
    }
  }

  /** The test of a subset that Z3 is to find. */
  record Chosen(Function<SymbolicValue, BoolExpr> test)
      implements Function<SymbolicValue, BoolExpr> {
    @Override
    public BoolExpr apply(SymbolicValue member) {
      return test.apply(member);
    }
  }

  private final Encoding e;

  Sets(Encoding encoding) {
    e = encoding;
  }

  /** In TLA+ every value is a set, though nothing says what the members of 3 are. */
  SetOf of(SymbolicValue value) {
    if (value instanceof SetOf set) {
      return set;
    } else if (value instanceof Either either) {
      return ite(either.condition(), of(either.then()), of(either.otherwise()));
    }
    return e.unknowns.membersOf(e.values.termOrUnspecified(value));
  }

  SetOf ite(BoolExpr condition, SetOf a, SetOf b) {
    return a.equals(b)
        ? a
        : new Union(
            new Filter(a, new Provided(condition)),
            new Filter(b, new Provided(e.logic.not(condition))));
  }

  /** Undoes {@link #ite}, or returns null for a set that it did not make. */
  static @Nullable Either asChoice(SetOf set) {
    return set instanceof Union union
            && union.left() instanceof Filter then
            && then.test() instanceof Provided test
            && union.right() instanceof Filter otherwise
        ? new Either(test.condition(), then.base(), otherwise.base())
        : null;
  }

  public BoolExpr has(SetOf set, SymbolicValue value) {
    if (set instanceof Range range) {
      IntExpr number = e.values.integer(value);
      return e.logic.and(
          e.values.isInteger(value),
          range.low() == null ? e.logic.yes : e.logic.atMost(range.low(), number),
          range.high() == null ? e.logic.yes : e.logic.atMost(number, range.high()));
    } else if (set instanceof Opaque opaque) {
      return e.logic.holds("in!", List.of(e.values.term(value), opaque.term()));
    } else if (set instanceof Everything) {
      return e.logic.yes;
    } else if (set instanceof Filter filter) {
      BoolExpr inBase = has(filter.base(), value);
      return inBase.equals(e.logic.no) ? inBase : e.logic.and(inBase, filter.test().apply(value));
    } else if (set instanceof Union union) {
      return e.logic.or(has(union.left(), value), has(union.right(), value));
    } else if (set instanceof UnionOver union) {
      UnaryOperator<SymbolicValue> source = union.source();
      if (source != null) {
        SymbolicValue x = source.apply(value);
        return e.logic.and(has(union.base(), x), has(union.part().apply(x), value));
      }
      return any(union.base(), x -> has(union.part().apply(x), value));
    } else if (set instanceof Powerset powerset) {
      return e.counting.isSubset(of(value), powerset.base());
    } else if (set instanceof Functions functions) {
      return e.mappings.isFunctionOn(
          value, functions.domain(), (key, result) -> has(functions.range(), result));
    } else if (set instanceof SequencesOf sequences) {
      return e.sequences.isSequenceOf(sequences.entries(), value);
    } else if (set instanceof Records records) {
      return e.mappings.isRecord(
          value, records.fields(), (i, field) -> has(records.sets().get(i), field));
    }
    return any((Listed) set, member -> e.values.equal(member, value));
  }

  /** Says the same as {@link #has}, with each filter's test simplified by what comes before it. */
  BoolExpr hasPlainly(SetOf set, SymbolicValue value) {
    if (set instanceof Filter filter) {
      BoolExpr inBase = hasPlainly(filter.base(), value);
      return e.logic.and(inBase, (BoolExpr) narrowed(inBase, filter.test().apply(value)));
    } else if (set instanceof Union union) {
      return e.logic.or(hasPlainly(union.left(), value), hasPlainly(union.right(), value));
    }
    return set instanceof Range range ? e.bounds.has(range, value) : has(set, value);
  }

  /** Simplifies a term that matters only where a result of {@link #hasPlainly} holds. */
  Expr<?> narrowed(BoolExpr guard, Expr<?> term) {
    if (!guard.isITE()) {
      return e.logic.termGiven(guard, term);
    }
    Expr<?>[] parts = guard.getArgs();
    return e.logic.ite(
        (BoolExpr) parts[0],
        narrowed((BoolExpr) parts[1], term),
        narrowed((BoolExpr) parts[2], term));
  }

  BoolExpr subset(SetOf a, SetOf b) {
    if (a instanceof Range range
        && range.low() != null
        && range.high() != null
        && b instanceof Range
        && !a.equals(b)) {
      return e.logic.or(
          e.logic.not(e.logic.atMost(range.low(), range.high())),
          e.logic.and(has(b, new Int(range.low())), has(b, new Int(range.high()))));
    }
    return a.equals(b) ? e.logic.yes : all(a, x -> has(b, x));
  }

  public BoolExpr all(SetOf set, Function<SymbolicValue, BoolExpr> test) {
    return e.logic.not(any(set, x -> e.logic.not(test.apply(x))));
  }

  public BoolExpr any(SetOf set, Function<SymbolicValue, BoolExpr> test) {
    e.checkTime();
    if (isUnknownSetOfTuples(set)) {
      return anyTerm(set, test);
    } else if (set instanceof Filter filter) {
      return any(
          filter.base(),
          x -> {
            BoolExpr passes = filter.test().apply(x);
            return passes.equals(e.logic.no) ? passes : guarded(passes, x, test);
          });
    } else if (set instanceof Union union) {
      return e.logic.or(any(union.left(), test), any(union.right(), test));
    } else if (set instanceof UnionOver union) {
      return any(union.base(), x -> any(union.part().apply(x), test));
    } else if (set instanceof Records records) {
      return anyRecord(records, List.of(), test);
    }
    List<Member> members = e.members.of(set);
    if (members != null) {
      List<BoolExpr> cases = new ArrayList<>();
      members.forEach(member -> cases.add(guarded(member.guard(), member.value(), test)));
      return e.logic.or(cases);
    }
    if (e.size.isSmall()
        && (set instanceof Powerset || set instanceof Functions || set instanceof SequencesOf)) {
      // Z3 may leave any set out of its model, so an example would not be a true one.
      throw new Encoding.AbandonedException();
    }
    return anyTerm(set, test);
  }

  /**
   * Its members are mostly names, which are met whole. One variable has fewer instances than two.
   */
  private boolean isUnknownSetOfTuples(SetOf set) {
    return !e.size.isSmall()
        && set instanceof Filter filter
        && filter.test() instanceof Chosen
        && filter.base() instanceof Records records
        && Term.isTuple(records.fields());
  }

  private BoolExpr anyTerm(SetOf set, Function<SymbolicValue, BoolExpr> test) {
    return e.logic.exists(
        set instanceof Range ? e.logic.z3.getIntSort() : e.universe.sort,
        bound -> {
          SymbolicValue x = bound instanceof IntExpr number ? new Int(number) : new Any(bound);
          return e.guards.body(bound, x, set, guard -> guarded(guard, x, test));
        });
  }

  private BoolExpr guarded(
      BoolExpr guard, SymbolicValue x, Function<SymbolicValue, BoolExpr> test) {
    BoolExpr passes = e.strays.assuming(guard, () -> test.apply(x));
    // Most applications are plainly within their domains. Z3 is much faster if it sees that.
    return e.logic.and(guard, e.size.isSmall() ? passes : e.logic.given(guard, passes));
  }

  private BoolExpr anyRecord(
      Records set, List<SymbolicValue> chosen, Function<SymbolicValue, BoolExpr> test) {
    if (chosen.size() == set.fields().size()) {
      return test.apply(new Rec(set.fields(), chosen));
    }
    return any(
        set.sets().get(chosen.size()),
        x -> anyRecord(set, Stream.concat(chosen.stream(), Stream.of(x)).toList(), test));
  }
}
