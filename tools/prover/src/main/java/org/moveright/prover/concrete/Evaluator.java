package org.moveright.prover.concrete;

import static org.moveright.prover.concrete.Datum.FALSE;
import static org.moveright.prover.concrete.Datum.TRUE;
import static org.moveright.prover.concrete.Datum.UNKNOWN;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.concrete.Datum.Num;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * Compiles terms to code that reads its symbols from cells. The logic has three values, so that
 * {@code FALSE /\ f[x]} is false wherever x lies.
 */
public final class Evaluator {
  /** A term's value, for what the cells now hold. */
  public interface Code {
    Datum get();
  }

  /** A symbol's present value. */
  public static final class Cell implements Code {
    public Datum value = UNKNOWN;

    @Override
    public Datum get() {
      return value;
    }
  }

  /** The code of a term that mentions only constants. */
  private static final class Once implements Code {
    private final Code code;
    private @Nullable Datum value;

    Once(Code code) {
      this.code = code;
    }

    @Override
    public Datum get() {
      if (value == null) {
        value = code.get();
      }
      return value;
    }
  }

  final SetCode sets = new SetCode(this);
  private final Map<Symbol, Cell> cells = new HashMap<>();
  private final Map<Term, Code> compiled = new HashMap<>();

  Evaluator(Map<Symbol, Datum> constants) {
    constants.forEach((constant, value) -> cell(constant).value = value);
  }

  public Cell cell(Symbol symbol) {
    return cells.computeIfAbsent(symbol, any -> new Cell());
  }

  public Code code(Term term) {
    Code code = compiled.get(term);
    if (code == null) {
      code = term.isConstant() ? new Once(compile(term)) : compile(term);
      compiled.put(term, code);
    }
    return code;
  }

  private Code compile(Term t) {
    return switch (t.op) {
      case SYMBOL -> cell(t.symbol());
      case NAMED -> code(t.last());
      case DECLARED, UNSPECIFIED -> () -> UNKNOWN;
      case NUMBER -> () -> Conversions.parse(t.word());
      case STRING, MODEL_VALUE -> () -> new Datum.Name(t.word(), t.op == Op.MODEL_VALUE);
      case AND -> junction(codes(t), FALSE);
      case OR -> junction(codes(t), TRUE);
      case NOT -> unary(t, Datum::negated);
      case ASSERT -> () -> TRUE;
      case SUM -> mapping(t, (set, parts) -> sum(parts));
      case IFF, EQUAL -> equality(t);
      case IF -> conditional(codes(t));
      case EXISTS -> quantifier(t, TRUE);
      case FORALL -> quantifier(t, FALSE);
      case CHOOSE -> choice(t);
      case PLUS, MINUS, TIMES, DIV, MOD, LESS, AT_MOST -> arithmetic(t);
      case IN -> membership(t);
      case IS_FINITE -> unary(t, set -> set instanceof Members ? TRUE : UNKNOWN);
      case CARDINALITY -> unary(t, x -> x instanceof Members set ? new Num(set.size()) : UNKNOWN);
      case LENGTH ->
          unary(
              t, x -> x instanceof Table s && s.isSequence() ? new Num(s.domain.size()) : UNKNOWN);
      case RECORD -> record(t);
      case FUNCTION -> mapping(t, Table::new);
      case APPLY -> application(code(t.operand(0)), code(t.last()));
      case DOMAIN -> unary(t, x -> x instanceof Table table ? table.domain : UNKNOWN);
      case EXCEPT -> except(t);
      case LISTED,
          RANGE,
          NATURALS,
          INTEGERS,
          STRINGS,
          EVERYTHING,
          UNION,
          FILTER,
          UNION_OVER,
          POWERSET,
          FUNCTIONS,
          RECORDS,
          SEQUENCES ->
          sets.listing(t);
    };
  }

  Code[] codes(Term term) {
    return term.operands.stream().map(this::code).toArray(Code[]::new);
  }

  Code unary(Term term, UnaryOperator<Datum> operation) {
    Code operand = code(term.last());
    return () -> operation.apply(operand.get());
  }

  Code binary(Term term, BinaryOperator<Datum> operation) {
    Code left = code(term.operand(0));
    Code right = code(term.last());
    return () -> operation.apply(left.get(), right.get());
  }

  /** Returns the body of a binder, as a function of its symbol. */
  UnaryOperator<Datum> body(Term binder) {
    Cell cell = cell(binder.symbol());
    Code body = code(binder.last());
    return value -> {
      // A definition without parameters is one term, which may stand inside itself as an argument.
      Datum outer = cell.value;
      cell.value = value;
      Datum result = body.get();
      cell.value = outer;
      return result;
    };
  }

  private static Code junction(Code[] parts, Datum decisive) {
    Datum neutral = decisive.negated();
    return () -> {
      Datum result = neutral;
      for (Code part : parts) {
        Datum value = part.get();
        if (value.equals(decisive)) {
          return decisive;
        }
        result = value.equals(neutral) ? result : UNKNOWN;
      }
      return result;
    };
  }

  private Code quantifier(Term term, Datum decisive) {
    Code range = code(term.operand(0));
    UnaryOperator<Datum> body = body(term);
    return () -> range.get() instanceof Members set ? some(set.items, body, decisive) : UNKNOWN;
  }

  /** Returns the decisive value if a test gives it for any item, and else its opposite. */
  static Datum some(Datum[] items, UnaryOperator<Datum> test, Datum decisive) {
    Datum neutral = decisive.negated();
    Datum result = neutral;
    for (Datum item : items) {
      Datum value = test.apply(item);
      if (value.equals(decisive)) {
        return decisive;
      }
      result = value.equals(neutral) ? result : UNKNOWN;
    }
    return result;
  }

  private Code equality(Term term) {
    return binary(term, (a, b) -> a.isUnknown() || b.isUnknown() ? UNKNOWN : Datum.of(a.equals(b)));
  }

  private static Code conditional(Code[] parts) {
    return () -> {
      Datum condition = parts[0].get();
      return condition.isTrue() ? parts[1].get() : condition.isFalse() ? parts[2].get() : UNKNOWN;
    };
  }

  private Code choice(Term term) {
    Code candidates = sets.filter(term);
    return () -> candidates.get() instanceof Members set && set.size() > 0 ? set.get(0) : UNKNOWN;
  }

  private Code arithmetic(Term term) {
    Op op = term.op;
    return binary(
        term,
        (a, b) ->
            a instanceof Num x && b instanceof Num y
                ? calculate(op, x.value(), y.value())
                : UNKNOWN);
  }

  private static Datum calculate(Op op, long x, long y) {
    // Within an int, no result overflows a long.
    if ((int) x != x || (int) y != y) {
      return UNKNOWN;
    }
    return switch (op) {
      case PLUS -> new Num(x + y);
      case MINUS -> new Num(x - y);
      case TIMES -> new Num(x * y);
      case DIV -> y > 0 ? new Num(Math.floorDiv(x, y)) : UNKNOWN;
      case MOD -> y > 0 ? new Num(Math.floorMod(x, y)) : UNKNOWN;
      case LESS -> Datum.of(x < y);
      case AT_MOST -> Datum.of(x <= y);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private static Datum sum(Datum[] parts) {
    return Stream.of(parts)
        .reduce(
            new Num(0),
            (a, b) ->
                a instanceof Num x && b instanceof Num y
                    ? calculate(Op.PLUS, x.value(), y.value())
                    : UNKNOWN);
  }

  private Code membership(Term term) {
    Code member = code(term.operand(0));
    UnaryOperator<Datum> test = sets.test(term.last());
    return () -> {
      Datum value = member.get();
      return value.isUnknown() ? UNKNOWN : test.apply(value);
    };
  }

  /** Returns the keys of a record or of a set of records, which are in order. */
  static Members keys(Term term) {
    return Term.isTuple(term.words)
        ? Members.between(1, term.words.size())
        : Members.of(term.words.stream().<Datum>map(word -> new Datum.Name(word, false)).toList());
  }

  private Code record(Term term) {
    Members keys = keys(term);
    return combining(codes(term), values -> new Table(keys, values));
  }

  /** Makes one value of several, unless one of them is unknown. */
  static Code combining(Code[] parts, Function<Datum[], Datum> make) {
    return () -> {
      Datum[] values = new Datum[parts.length];
      for (int i = 0; i < parts.length; i++) {
        values[i] = parts[i].get();
        if (values[i].isUnknown()) {
          return UNKNOWN;
        }
      }
      return make.apply(values);
    };
  }

  /** Makes one value of a binder's set and of what its body gives for each member. */
  Code mapping(Term binder, BiFunction<Members, Datum[], Datum> make) {
    Code range = code(binder.operand(0));
    UnaryOperator<Datum> body = body(binder);
    return () -> {
      if (!(range.get() instanceof Members set)) {
        return UNKNOWN;
      }
      Datum[] results = new Datum[set.size()];
      for (int i = 0; i < results.length; i++) {
        results[i] = body.apply(set.get(i));
        if (results[i].isUnknown()) {
          return UNKNOWN;
        }
      }
      return make.apply(set, results);
    };
  }

  private static Code application(Code function, Code key) {
    return () -> function.get() instanceof Table table ? table.at(key.get()) : UNKNOWN;
  }

  private Code except(Term term) {
    Code function = code(term.operand(0));
    Code where = code(term.operand(1));
    UnaryOperator<Datum> change = body(term);
    return () -> {
      Datum key = where.get();
      if (!(function.get() instanceof Table table) || key.isUnknown()) {
        return UNKNOWN;
      } else if (!table.domain.has(key)) {
        return table;
      }
      Datum result = change.apply(table.at(key));
      return result.isUnknown() ? UNKNOWN : table.with(key, result);
    };
  }
}
