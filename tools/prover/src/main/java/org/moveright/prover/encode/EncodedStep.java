package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveright.prover.system.Branch;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;

/**
 * One branch of an action in one encoding: the assumptions, the invariant before it, and its facts.
 *
 * <p>A fact {@code x = e} or {@code x \in S} gives a symbol its shape. That loses no model, because
 * the fact is asserted too. A symbol with no such fact may be anything.
 */
public final class EncodedStep {
  public final Encoding encoding;
  public final Translator translator;
  public final List<BoolExpr> assumptions = new ArrayList<>();
  public final List<BoolExpr> stepFacts = new ArrayList<>();

  /** The assumptions, the invariant and the facts of the step. */
  public final List<BoolExpr> hypotheses = new ArrayList<>();

  private record Shape(Term fact, Term term) {}

  private final Map<Symbol, Shape> shapes = new HashMap<>();
  private final Map<Symbol, SymbolicValue> values = new HashMap<>();
  private final Set<Symbol> begun = new HashSet<>();

  public EncodedStep(Encoding encoding, List<Term> assumed, List<Term> before, Branch branch) {
    this.encoding = encoding;
    translator = new Translator(encoding, this::value);
    findShapes(assumed, Kind.CONSTANT, Op.EQUAL, Op.IN);
    findShapes(before, Kind.VARIABLE, Op.IN, Op.EQUAL);
    findShapes(branch.facts(), Kind.BOUND, Op.IN);
    findShapes(branch.facts(), Kind.PRIMED, Op.EQUAL, Op.IN);
    assumed.forEach(fact -> assumptions.add(translator.truth(fact)));
    assumed.stream()
        .filter(fact -> fact.op == Op.IS_FINITE)
        .forEach(fact -> encoding.guards.assume(translator.truth(fact)));
    hypotheses.addAll(assumptions);
    before.forEach(fact -> hypotheses.add(translator.truth(fact)));
    branch.facts().forEach(fact -> stepFacts.add(translator.truth(fact)));
    hypotheses.addAll(stepFacts);
  }

  private void findShapes(List<Term> facts, Kind kind, Op... preferred) {
    for (Op op : preferred) {
      for (Term fact : facts) {
        if (fact.op == op && fact.operand(0).is(kind)) {
          shapes.putIfAbsent(fact.operand(0).bare().symbol(), new Shape(fact, fact.last()));
        }
      }
    }
    for (Term fact : facts) {
      if (fact.op == Op.EQUAL && fact.last().is(kind)) {
        shapes.putIfAbsent(fact.last().bare().symbol(), new Shape(fact, fact.operand(0)));
      }
    }
  }

  /** Says whether the encoding rests on a fact, even where that is not asserted. */
  public boolean givesShape(Term fact) {
    return shapes.values().stream().anyMatch(shape -> shape.fact().equals(fact));
  }

  public boolean hasShape(Symbol symbol) {
    return shapes.containsKey(symbol);
  }

  public SymbolicValue value(Symbol symbol) {
    Shape shape = shapes.get(symbol);
    if (shape != null && begun.add(symbol)) {
      // If this leads back to the symbol, it is made without a shape.
      shape.term().free.forEach(this::value);
      if (!values.containsKey(symbol)) {
        values.put(
            symbol,
            shape.fact().op == Op.EQUAL
                ? translator.value(shape.term())
                : encoding.unknowns.memberOf(translator.set(shape.term()), symbol.name));
        if (symbol.kind == Kind.BOUND) {
          encoding.guards.assume(translator.truth(shape.fact()));
        }
      }
    }
    return values.computeIfAbsent(symbol, unshaped -> encoding.unknowns.anything(unshaped.name));
  }
}
