package org.moveright.prover.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Ranking;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;

/**
 * Finds the constant sets that a proof may need to be finite: those from which something is made
 * that is counted, added up, or searched for its largest member. A wrong guess costs only a proof.
 */
final class CountedSets {
  private final Set<Symbol> usedAsSets = new HashSet<>();
  private final Map<Symbol, List<Term>> types = new HashMap<>();
  private final Set<Symbol> reached = new LinkedHashSet<>();

  /** Takes all the terms of a problem, with their parts, and leaves out what is assumed finite. */
  static Set<Symbol> among(Set<Term> terms, List<Term> assumptions) {
    CountedSets search = new CountedSets();
    terms.forEach(search::noteSets);
    for (Term term : terms) {
      if (term.op == Op.CARDINALITY
          || term.op == Op.SUM
          || (term.op == Op.IS_FINITE && !assumptions.contains(term))
          || Ranking.keyOf(term).isPresent()) {
        search.reach(term.operand(0));
      }
    }
    for (Term fact : assumptions) {
      if (fact.op == Op.IS_FINITE && fact.last().is(Kind.CONSTANT)) {
        search.reached.remove(fact.last().bare().symbol());
      }
    }
    search.reached.retainAll(search.usedAsSets);
    return search.reached;
  }

  private void noteSets(Term term) {
    switch (term.op) {
      case EXISTS, FORALL, CHOOSE, FILTER, UNION_OVER, FUNCTION, SUM ->
          noteType(term.symbol(), term.operand(0));
      case IN -> {
        if (term.operand(0).is(Kind.VARIABLE) || term.operand(0).is(Kind.CONSTANT)) {
          noteType(term.operand(0).bare().symbol(), term.last());
        }
      }
      case POWERSET, FUNCTIONS, RECORDS, UNION, CARDINALITY, IS_FINITE ->
          term.operands.forEach(this::noteSet);
      default -> {}
    }
  }

  private void noteType(Symbol symbol, Term set) {
    noteSet(set);
    types.computeIfAbsent(symbol, key -> new ArrayList<>()).add(set);
    types.computeIfAbsent(symbol.primed(), key -> new ArrayList<>()).add(set);
  }

  private void noteSet(Term term) {
    if (term.is(Kind.CONSTANT)) {
      usedAsSets.add(term.bare().symbol());
    }
  }

  private void reach(Term term) {
    for (Symbol symbol : term.free) {
      if (reached.add(symbol)) {
        types.getOrDefault(symbol, List.of()).forEach(this::reach);
      }
    }
  }
}
