package org.moveright.prover.lower;

import java.util.List;
import java.util.Optional;
import org.moveright.prover.lower.Scope.Meaning;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;

/**
 * Recognizes a recursion that adds something up over a set, by its form and not by its name:
 *
 * <pre>IF s = {} THEN 0 ELSE LET x == CHOOSE y \in s : TRUE IN summand(x) + self(s \ {x})</pre>
 */
final class RecursiveSums {
  private final Lowering lowering;
  private final Place at;

  /** These stand for s and for self while the definition's body is lowered. */
  private final Term rest;

  private final Term self;

  RecursiveSums(Lowering lowering, Place at) {
    this.lowering = lowering;
    this.at = at;
    rest = placeholder("s");
    self = placeholder("self");
  }

  /** Reads one use of a RECURSIVE operator, in which only the set may change from call to call. */
  Optional<Term> ofOperator(OpDefNode node, List<Meaning> arguments, Scope home) {
    for (int i = 0; i < arguments.size(); i++) {
      int position = i;
      if (node.getParams()[position].getArity() > 0) {
        continue;
      }
      Scope scope = home.inner();
      for (int j = 0; j < arguments.size(); j++) {
        scope.define(node.getParams()[j], arguments.get(j));
      }
      scope.bind(node.getParams()[position], rest);
      scope.define(
          node,
          (call, place) ->
              differOnlyAt(position, node, call, arguments)
                  ? Term.of(Op.APPLY, place, self, call.get(position).value(place))
                  : self);
      Optional<Term> sum =
          sum(lowering.lower(node.getBody(), scope), arguments.get(position).value(at));
      if (sum.isPresent()) {
        return sum;
      }
    }
    return Optional.empty();
  }

  private boolean differOnlyAt(int position, OpDefNode node, List<Meaning> a, List<Meaning> b) {
    for (int i = 0; i < a.size(); i++) {
      boolean isSame =
          node.getParams()[i].getArity() > 0
              ? a.get(i).equals(b.get(i))
              : a.get(i).value(at).isSameAs(b.get(i).value(at));
      if (i != position && !isSame) {
        return false;
      }
    }
    return true;
  }

  /** Reads {@code f[S]}, where {@code f[s \in SUBSET S]} is defined by recursion. */
  Optional<Term> ofFunction(OpDefNode node, OpApplNode definition, Term key, Scope home) {
    if (definition.getBdedQuantBounds().length != 1
        || definition.getBdedQuantSymbolLists()[0].length != 1
        || definition.isBdedQuantATuple()[0]) {
      return Optional.empty();
    }
    Scope scope = home.inner();
    scope.bind(node, self);
    scope.bind(definition.getUnbdedQuantSymbols()[0], self);
    Term domain = lowering.lower(definition.getBdedQuantBounds()[0], scope).bare();
    scope.bind(definition.getBdedQuantSymbolLists()[0][0], rest);
    return domain.op == Op.POWERSET && domain.last().isSameAs(key)
        ? sum(lowering.lower(definition.getArgs()[0], scope), key)
        : Optional.empty();
  }

  private Optional<Term> sum(Term definition, Term set) {
    Term body = definition.bare();
    if (body.op != Op.IF
        || !body.operand(0).isSameAs(Term.of(Op.EQUAL, at, rest, Term.of(Op.LISTED, at)))
        || body.operand(1).bare().op != Op.NUMBER
        || body.last().bare().op != Op.PLUS) {
      return Optional.empty();
    }
    Term a = body.last().bare().operand(0);
    Term b = body.last().bare().operand(1);
    Term base = body.operand(1).bare();
    return sum(a, b, set)
        .or(() -> sum(b, a, set))
        .map(sum -> base.word().equals("0") ? sum : Term.of(Op.PLUS, at, base, sum));
  }

  private Optional<Term> sum(Term summand, Term recursion, Term set) {
    return removedBy(recursion.bare())
        .map(x -> Term.over(Op.SUM, set, at, y -> summand.replacing(x, y)))
        .filter(sum -> !sum.free.contains(rest.symbol()) && !sum.free.contains(self.symbol()));
  }

  /** Returns the x of {@code self(s \ {x})}, if it is {@code CHOOSE y \in s : TRUE}. */
  private Optional<Term> removedBy(Term call) {
    if (call.op != Op.APPLY || !call.operand(0).isSameAs(self)) {
      return Optional.empty();
    }
    Term smaller = call.last().bare();
    if (smaller.op != Op.FILTER || !smaller.operand(0).isSameAs(rest)) {
      return Optional.empty();
    }
    Term x = smaller.last().bare();
    for (Op op : List.of(Op.NOT, Op.IN, Op.LISTED)) {
      if (x.op != op || x.operands.isEmpty()) {
        return Optional.empty();
      }
      x = x.last().bare();
    }
    Term kept = Term.of(Op.IN, at, Term.of(smaller.symbol(), at), Term.of(Op.LISTED, at, x));
    return smaller.last().isSameAs(kept.negated())
            && x.op == Op.CHOOSE
            && x.operand(0).isSameAs(rest)
            && x.last().isSameAs(Term.of(Op.AND, at))
        ? Optional.of(x)
        : Optional.empty();
  }

  private Term placeholder(String name) {
    return Term.of(new Symbol(name, Symbol.Kind.BOUND, at), at);
  }
}
