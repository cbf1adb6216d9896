package org.moveright.prover.encode;

import static java.util.Objects.requireNonNullElseGet;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Bool;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Ranking;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** Evaluates terms to symbolic values. */
public final class Translator {
  /** One use of an operator that is declared as a CONSTANT. */
  public record Call(String name, List<SymbolicValue> arguments, SymbolicValue result) {}

  /** A bound symbol's value, and the values of the terms that need no symbol bound later. */
  private static final class Frame {
    final @Nullable Frame outer;
    final Map<Symbol, SymbolicValue> binding;
    final List<Expr<?>> quantified;
    final Map<Term, SymbolicValue> known = new HashMap<>();

    Frame(@Nullable Frame outer, Map<Symbol, SymbolicValue> binding, List<Expr<?>> quantified) {
      this.outer = outer;
      this.binding = binding;
      this.quantified = quantified;
    }
  }

  /** How the constants are used, and the calls that were made, for the sake of an example. */
  public final Set<Symbol> usedAsSets = new HashSet<>();

  public final Set<Symbol> usedAsNumbers = new HashSet<>();
  public final Set<Symbol> usedAsFunctions = new HashSet<>();
  public final Set<Call> calls = new LinkedHashSet<>();

  private final Encoding e;
  private final Function<Symbol, SymbolicValue> symbols;
  private final Frame root = new Frame(null, Map.of(), List.of());

  Translator(Encoding encoding, Function<Symbol, SymbolicValue> symbols) {
    e = encoding;
    this.symbols = symbols;
  }

  public SymbolicValue value(Term term) {
    return value(term, root);
  }

  public BoolExpr truth(Term term) {
    return truth(term, root);
  }

  SetOf set(Term term) {
    return set(term, root);
  }

  /** A term is evaluated once, outside the quantifiers that it does not depend on. */
  private SymbolicValue value(Term term, Frame innermost) {
    Frame frame = innermost;
    while (frame.outer != null && frame.binding.keySet().stream().noneMatch(term.free::contains)) {
      frame = frame.outer;
    }
    Frame home = frame;
    SymbolicValue value = home.known.get(term);
    if (value == null) {
      value = e.logic.within(home.quantified, () -> evaluate(term, home));
      home.known.put(term, value);
    }
    return value;
  }

  private SymbolicValue evaluate(Term t, Frame f) {
    if (Idioms.picksSubsetsBySize(t)) {
      e.counting.noteDivided(set(t.operand(0).bare().last(), f));
    }
    return switch (t.op) {
      case SYMBOL ->
          requireNonNullElseGet(f.binding.get(t.symbol()), () -> symbols.apply(t.symbol()));
      case NAMED -> value(t.last(), f);
      case DECLARED -> call(t.word(), values(t, f));
      case UNSPECIFIED -> t.words.isEmpty() ? e.unknowns.unspecified() : ofAString(t, f);
      case NUMBER -> new Int(e.logic.z3.mkInt(t.word()));
      case STRING -> new SymbolicValue.Text(t.word());
      case MODEL_VALUE -> new SymbolicValue.ModelValue(t.word());
      case AND -> new Bool(allOf(t.operands, f, holds -> holds));
      case OR -> new Bool(e.logic.not(allOf(t.operands, f, e.logic::not)));
      case NOT -> new Bool(e.logic.not(truth(t.last(), f)));
      case IFF -> new Bool(e.logic.same(truth(t.operand(0), f), truth(t.last(), f)));
      case IF -> conditional(t, f);
      case EQUAL -> new Bool(e.values.equal(value(t.operand(0), f), value(t.last(), f)));
      case EXISTS, FORALL -> new Bool(quantified(t, f));
      case CHOOSE -> choice(t, f);
      case ASSERT -> new Bool(e.logic.yes);
      case PLUS, MINUS, TIMES, DIV, MOD ->
          e.values.arithmetic(t.op, number(t.operand(0), f), number(t.last(), f));
      case LESS ->
          new Bool(e.logic.not(e.logic.atMost(integer(t.last(), f), integer(t.operand(0), f))));
      case AT_MOST -> new Bool(e.logic.atMost(integer(t.operand(0), f), integer(t.last(), f)));
      case IN -> new Bool(e.sets.has(set(t.last(), f), value(t.operand(0), f)));
      case IS_FINITE -> new Bool(e.counting.isFinite(set(t.last(), f)));
      case CARDINALITY -> e.counting.cardinality(set(t.last(), f));
      case SUM -> e.sums.sum(set(t.operand(0), f), body(t, f));
      case LISTED ->
          new SymbolicValue.Listed(
              values(t, f).stream().map(v -> new Member(e.logic.yes, v)).toList());
      case RANGE -> new SymbolicValue.Range(bound(t.operand(0), f), bound(t.last(), f));
      case NATURALS -> new SymbolicValue.Range(e.logic.number(0), null);
      case INTEGERS -> new SymbolicValue.Range(null, null);
      case STRINGS -> new SymbolicValue.Filter(new SymbolicValue.Everything(), e.values::isText);
      case EVERYTHING -> new SymbolicValue.Everything();
      case UNION -> new SymbolicValue.Union(set(t.operand(0), f), set(t.last(), f));
      case FILTER -> new SymbolicValue.Filter(set(t.operand(0), f), test(t, f));
      case UNION_OVER ->
          new SymbolicValue.UnionOver(
              set(t.operand(0), f), x -> set(t.last(), bind(t, x, f)), Idioms.sourceIn(t, e));
      case POWERSET -> new SymbolicValue.Powerset(set(t.last(), f));
      case FUNCTIONS -> new SymbolicValue.Functions(set(t.operand(0), f), set(t.last(), f));
      case RECORDS ->
          new SymbolicValue.Records(t.words, t.operands.stream().map(s -> set(s, f)).toList());
      case SEQUENCES -> new SymbolicValue.SequencesOf(set(t.last(), f));
      case RECORD -> new SymbolicValue.Rec(t.words, values(t, f));
      case FUNCTION -> e.mappings.function(set(t.operand(0), f), body(t, f));
      case APPLY -> apply(function(t.operand(0), f), value(t.last(), f), t.place);
      case DOMAIN -> e.mappings.domain(function(t.last(), f));
      case LENGTH -> e.sequences.length(function(t.last(), f));
      case EXCEPT ->
          e.mappings.except(function(t.operand(0), f), value(t.operand(1), f), body(t, f));
    };
  }

  private List<SymbolicValue> values(Term term, Frame frame) {
    return term.operands.stream().map(operand -> value(operand, frame)).toList();
  }

  private BoolExpr truth(Term term, Frame frame) {
    return e.values.truth(value(term, frame));
  }

  private SymbolicValue number(Term term, Frame frame) {
    noteUse(term, usedAsNumbers);
    return value(term, frame);
  }

  private IntExpr integer(Term term, Frame frame) {
    return e.values.integer(number(term, frame));
  }

  private IntExpr bound(Term term, Frame frame) {
    IntExpr bound = integer(term, frame);
    if (term.mentions(Symbol.Kind.VARIABLE) || term.mentions(Symbol.Kind.PRIMED)) {
      e.bounds.note(bound);
    }
    return bound;
  }

  private SymbolicValue function(Term term, Frame frame) {
    noteUse(term, usedAsFunctions);
    return value(term, frame);
  }

  private SetOf set(Term term, Frame frame) {
    SymbolicValue value = value(term, frame);
    if (noteUse(term, usedAsSets) && e.size.isSmall() && value instanceof Any constant) {
      e.logic.axioms.add(e.universe.set.is(constant.term()));
      return e.logic.within(List.of(), () -> e.unknowns.slots(constant.term()));
    }
    return e.sets.of(value);
  }

  private static boolean noteUse(Term term, Set<Symbol> uses) {
    boolean isConstant = term.is(Symbol.Kind.CONSTANT);
    if (isConstant) {
      uses.add(term.bare().symbol());
    }
    return isConstant;
  }

  private Frame bind(Term binder, SymbolicValue value, Frame outer) {
    return new Frame(outer, Map.of(binder.symbol(), value), e.logic.bound());
  }

  private UnaryOperator<SymbolicValue> body(Term binder, Frame frame) {
    return x -> value(binder.last(), bind(binder, x, frame));
  }

  private Function<SymbolicValue, BoolExpr> test(Term binder, Frame frame) {
    return x -> truth(binder.last(), bind(binder, x, frame));
  }

  private BoolExpr allOf(List<Term> parts, Frame frame, UnaryOperator<BoolExpr> sense) {
    List<BoolExpr> sofar = new ArrayList<>();
    for (Term part : parts) {
      if (!sofar.contains(e.logic.no)) {
        sofar.add(sense.apply(e.strays.assuming(e.logic.and(sofar), () -> truth(part, frame))));
      }
    }
    return e.logic.and(sofar);
  }

  private SymbolicValue conditional(Term term, Frame frame) {
    BoolExpr condition = truth(term.operand(0), frame);
    if (condition.equals(e.logic.yes) || condition.equals(e.logic.no)) {
      return value(term.operand(condition.equals(e.logic.yes) ? 1 : 2), frame);
    }
    return e.values.ite(
        condition,
        e.strays.assuming(condition, () -> value(term.operand(1), frame)),
        e.strays.assuming(e.logic.not(condition), () -> value(term.operand(2), frame)));
  }

  /**
   * After a step, a sequence is often one of several. A quantifier over its indexes is taken case
   * by case, so that where the sequence is unchanged Z3 sees the very formula that held before.
   */
  private BoolExpr quantified(Term term, Frame frame) {
    Term sequence = e.size.isSmall() ? null : Idioms.indexedBy(term);
    if (sequence == null || !(value(sequence, frame) instanceof Either either)) {
      SetOf set = set(term.operand(0), frame);
      return term.op == Op.EXISTS
          ? e.sets.any(set, test(term, frame))
          : e.sets.all(set, test(term, frame));
    }
    Symbol one = new Symbol("case", Symbol.Kind.BOUND, term.place);
    Term ofOne = term.replacing(sequence, Term.of(one, term.place));
    return e.values.test(
        either, side -> truth(ofOne, new Frame(frame, Map.of(one, side), e.logic.bound())));
  }

  /** Returns what an operator of Sequences gives for a string. */
  private SymbolicValue ofAString(Term term, Frame frame) {
    List<SymbolicValue> operands = values(term, frame);
    e.sequences.requireNoString(operands.get(0));
    return e.unknowns.unspecified(term.word(), operands);
  }

  private SymbolicValue choice(Term term, Frame frame) {
    SetOf set = set(term.operand(0), frame);
    SetOf candidates = new SymbolicValue.Filter(set, test(term, frame));
    Ranking.keyOf(term)
        .ifPresent(
            key ->
                new Extremes(e, set, x -> integer(key, bind(term, x, frame)), candidates)
                    .require());
    return e.unknowns.chosenFrom(candidates);
  }

  private SymbolicValue apply(SymbolicValue function, SymbolicValue key, Place place) {
    e.strays.note(function, key, place);
    return e.mappings.apply(function, key);
  }

  private SymbolicValue call(String name, List<SymbolicValue> arguments) {
    List<Expr<?>> terms = arguments.stream().<Expr<?>>map(e.values::term).toList();
    SymbolicValue result = new Any(e.logic.unknown(name + "!operator", e.universe.sort, terms));
    if (e.logic.bound().isEmpty()) {
      calls.add(new Call(name, arguments, result));
    }
    return result;
  }
}
