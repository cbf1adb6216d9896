package org.moveright.prover.encode;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** Recognizes the forms of binding terms that have a translation on which Z3 is faster. */
final class Idioms {
  private Idioms() {}

  /** Says whether a term is like {@code {Q \in SUBSET S : Cardinality(Q) > n}}. */
  static boolean picksSubsetsBySize(Term term) {
    return (term.op == Op.FILTER || term.op == Op.EXISTS || term.op == Op.FORALL)
        && term.operand(0).bare().op == Op.POWERSET
        && counts(term.last(), term.symbol());
  }

  private static boolean counts(Term term, Symbol set) {
    return term.free.contains(set)
        && (term.op == Op.CARDINALITY
            || term.operands.stream().anyMatch(part -> counts(part, set)));
  }

  /** Of a quantifier over {@code DOMAIN s} or {@code i..Len(s)}, returns s. */
  static @Nullable Term indexedBy(Term quantifier) {
    Term set = quantifier.operand(0).bare();
    Term end = set.op == Op.RANGE ? set.last().bare() : set;
    return end.op == Op.LENGTH || end.op == Op.DOMAIN ? end.last() : null;
  }

  /**
   * Of a union over some x, returns how to read x off a member, or null. A partial function, in
   * {@code UNION {[x -> T] : x \in SUBSET S}}, has it for its domain.
   */
  static @Nullable UnaryOperator<SymbolicValue> sourceIn(Term union, Encoding e) {
    Term part = union.last().bare();
    if (part.op == Op.FUNCTIONS && part.operand(0).isSameAs(Term.of(union.symbol(), union.place))) {
      return e.mappings::domain;
    }
    SymbolicValue key = e.size.isSmall() ? null : keyOfBoundField(union, e.mappings);
    return key == null ? null : member -> e.mappings.inside(member, key);
  }

  /** Of {@code {[a |-> x, ...] : x \in S, ...}}, returns the key {@code "a"}. */
  private static @Nullable SymbolicValue keyOfBoundField(Term image, Mappings mappings) {
    Term part = image.last().bare();
    while (part.op == Op.UNION_OVER) {
      part = part.last().bare();
    }
    if (part.op == Op.LISTED && part.operands.size() == 1 && part.last().bare().op == Op.RECORD) {
      Term record = part.last().bare();
      for (int i = 0; i < record.operands.size(); i++) {
        if (record.operand(i).isSameAs(Term.of(image.symbol(), image.place))) {
          return mappings.keys(record.words).get(i).value();
        }
      }
    }
    return null;
  }
}
