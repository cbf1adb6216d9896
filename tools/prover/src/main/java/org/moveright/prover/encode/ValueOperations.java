package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Bool;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Fun;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.Scalar;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.SymbolicValue.Text;
import org.moveright.prover.term.Op;

/** Equality, choice and arithmetic, on values of any shape. */
public final class ValueOperations {
  private final Encoding e;

  ValueOperations(Encoding encoding) {
    e = encoding;
  }

  public BoolExpr equal(SymbolicValue a, SymbolicValue b) {
    e.checkTime();
    if (a.equals(b)) {
      return e.logic.yes;
    } else if (a instanceof Either either) {
      return test(either, side -> equal(side, b));
    } else if (b instanceof Either either) {
      return test(either, side -> equal(a, side));
    } else if (a instanceof SetOf || b instanceof SetOf) {
      SetOf left = e.sets.of(a);
      SetOf right = e.sets.of(b);
      return e.logic.and(e.sets.subset(left, right), e.sets.subset(right, left));
    } else if (a instanceof Rec record) {
      return equalsRecord(b, record);
    } else if (b instanceof Rec record) {
      return equalsRecord(a, record);
    } else if (a instanceof Fun || b instanceof Fun) {
      return e.mappings.equal(a, b);
    } else if (a instanceof Int x && b instanceof Int y) {
      return e.logic.same(x.term(), y.term());
    } else if (a instanceof Bool x && b instanceof Bool y) {
      return e.logic.same(x.term(), y.term());
    }
    return a instanceof Any || b instanceof Any ? e.logic.same(term(a), term(b)) : e.logic.no;
  }

  private BoolExpr equalsRecord(SymbolicValue value, Rec record) {
    if (value instanceof Any any && isPlain(record) && Pointwise.isMember(any.term())) {
      return e.logic.same(any.term(), term(record));
    }
    return e.mappings.isRecord(
        value, record.fields(), (i, field) -> equal(field, record.values().get(i)));
  }

  BoolExpr test(Either either, Function<SymbolicValue, BoolExpr> test) {
    return (BoolExpr)
        e.logic.ite(either.condition(), test.apply(either.then()), test.apply(either.otherwise()));
  }

  SymbolicValue ite(BoolExpr condition, SymbolicValue a, SymbolicValue b) {
    if (condition.equals(e.logic.yes) || a.equals(b)) {
      return a;
    } else if (condition.equals(e.logic.no)) {
      return b;
    } else if (a instanceof Int x && b instanceof Int y) {
      return new Int((IntExpr) e.logic.ite(condition, x.term(), y.term()));
    } else if (a instanceof Bool x && b instanceof Bool y) {
      return new Bool((BoolExpr) e.logic.ite(condition, x.term(), y.term()));
    } else if (a instanceof Scalar && b instanceof Scalar) {
      return new Any(e.logic.ite(condition, term(a), term(b)));
    } else if (a instanceof Rec x && b instanceof Rec y && x.fields().equals(y.fields())) {
      return new Rec(
          x.fields(),
          IntStream.range(0, x.fields().size())
              .mapToObj(i -> ite(condition, x.values().get(i), y.values().get(i)))
              .toList());
    }
    return new Either(condition, a, b);
  }

  /** Returns a value as one term. A set or a function gets a name, which an axiom defines. */
  public Expr<?> term(SymbolicValue value) {
    if (value instanceof Any any) {
      return any.term();
    } else if (value instanceof Int number) {
      return e.universe.integer.make(number.term());
    } else if (value instanceof Bool bool) {
      return e.universe.bool.make(bool.term());
    } else if (value instanceof Text text) {
      return e.universe.text.make(e.logic.number(e.universe.serialNumber(text.text())));
    } else if (value instanceof SymbolicValue.ModelValue model) {
      return e.universe.modelValue.make(e.logic.number(e.universe.serialNumber(model.name())));
    } else if (value instanceof Rec record) {
      return e.universe
          .recordOf(record.fields())
          .make(record.values().stream().map(this::term).toArray(Expr<?>[]::new));
    } else if (value instanceof Either either) {
      return e.logic.ite(either.condition(), term(either.then()), term(either.otherwise()));
    }
    return e.unknowns.nameFor(value);
  }

  /** Says whether {@link #term} needs no axiom for a value. */
  static boolean isPlain(SymbolicValue value) {
    return value instanceof Scalar
        || (value instanceof Rec record
            && record.values().stream().allMatch(ValueOperations::isPlain))
        || (value instanceof Either either
            && isPlain(either.then())
            && isPlain(either.otherwise()));
  }

  /** Returns a term that is this value, if it is plain, and otherwise is unspecified. */
  Expr<?> termOrUnspecified(SymbolicValue value) {
    if (value instanceof Either either) {
      return e.logic.ite(
          either.condition(),
          termOrUnspecified(either.then()),
          termOrUnspecified(either.otherwise()));
    }
    return isPlain(value) ? term(value) : e.logic.fresh("unspecified", e.universe.sort);
  }

  BoolExpr truth(SymbolicValue value) {
    return value instanceof Bool bool
        ? bool.term()
        : (BoolExpr) e.universe.bool.part(termOrUnspecified(value), 0);
  }

  public IntExpr integer(SymbolicValue value) {
    return value instanceof Int number
        ? number.term()
        : (IntExpr) e.universe.integer.part(termOrUnspecified(value), 0);
  }

  BoolExpr isInteger(SymbolicValue value) {
    return value instanceof Int ? e.logic.yes : is(e.universe.integer, value);
  }

  BoolExpr isText(SymbolicValue value) {
    return value instanceof Text ? e.logic.yes : is(e.universe.text, value);
  }

  private BoolExpr is(Universe.Case kind, SymbolicValue value) {
    if (value instanceof Either either) {
      return test(either, side -> kind.equals(e.universe.text) ? isText(side) : isInteger(side));
    }
    // TLA+ does not say that no set is a number or a string.
    return value instanceof Any || value instanceof SetOf ? kind.is(term(value)) : e.logic.no;
  }

  /** Says that two terms differ. Of two integers, Z3 is slow to see that their numbers then do. */
  BoolExpr differ(Expr<?> a, Expr<?> b) {
    Universe.Case integer = e.universe.integer;
    BoolExpr sameNumber =
        e.logic.and(
            integer.is(a), integer.is(b), e.logic.same(integer.part(a, 0), integer.part(b, 0)));
    return e.logic.not(e.logic.or(e.logic.same(a, b), sameNumber));
  }

  IntExpr plus(IntExpr a, IntExpr b) {
    return folded(e.logic.z3.mkAdd(a, b), a, b);
  }

  IntExpr minus(IntExpr a, IntExpr b) {
    return folded(e.logic.z3.mkSub(a, b), a, b);
  }

  IntExpr atLeastZero(IntExpr a) {
    IntExpr zero = e.logic.number(0);
    return isNatural(a) ? a : (IntExpr) e.logic.ite(e.logic.atMost(zero, a), a, zero);
  }

  /** Says whether a term is made of natural literals and results of {@link #atLeastZero}. */
  private boolean isNatural(Expr<?> term) {
    if (term instanceof IntNum number) {
      return number.getBigInteger().signum() >= 0;
    } else if (term.isITE() && term.getArgs()[1] instanceof IntExpr a) {
      IntExpr zero = e.logic.number(0);
      return term.equals(e.logic.ite(e.logic.atMost(zero, a), a, zero));
    }
    return term.isAdd() && Stream.of(term.getArgs()).allMatch(this::isNatural);
  }

  private static IntExpr folded(Expr<?> result, IntExpr a, IntExpr b) {
    return (IntExpr) (a instanceof IntNum && b instanceof IntNum ? result.simplify() : result);
  }

  /** The result is unspecified, and perhaps no number, unless TLA+ defines it. */
  SymbolicValue arithmetic(Op op, SymbolicValue a, SymbolicValue b) {
    IntExpr x = integer(a);
    IntExpr y = integer(b);
    Expr<?> result =
        switch (op) {
          case PLUS -> e.logic.z3.mkAdd(x, y);
          case MINUS -> e.logic.z3.mkSub(x, y);
          case TIMES -> e.logic.z3.mkMul(x, y);
          case DIV -> e.logic.z3.mkDiv(x, y);
          case MOD -> e.logic.z3.mkMod(x, y);
          default -> throw new IllegalArgumentException(op.name());
        };
    List<BoolExpr> defined = new ArrayList<>(List.of(isInteger(a), isInteger(b)));
    if (op == Op.DIV || op == Op.MOD) {
      defined.add(e.logic.atMost(e.logic.number(1), y));
    }
    Int exact = new Int(folded(result, x, y));
    List<Expr<?>> operands = List.of(termOrUnspecified(a), termOrUnspecified(b));
    return ite(
        e.logic.and(defined), exact, new Any(e.logic.unknown(op + "!", e.universe.sort, operands)));
  }
}
