package org.moveright.prover.clauses;

import java.util.List;
import java.util.stream.Stream;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * A set that lemmas may quantify over, and the variables that range over it. The set may depend on
 * the state, and on the first variables of earlier domains.
 */
record Domain(Term set, Sort sort, List<Symbol> variables) {
  static Domain of(Term set, Sort sort, String letter, int count) {
    return new Domain(
        set,
        sort,
        Stream.generate(() -> new Symbol(letter, Symbol.Kind.BOUND, set.place))
            .limit(count)
            .toList());
  }

  /** Says whether it is {@code 1..Len(s)}. */
  boolean isIndexes() {
    return set.op == Op.RANGE && set.last().op == Op.LENGTH;
  }

  boolean indexes(Term sequence) {
    return isIndexes() && set.last().last().isSameAs(sequence);
  }

  Term first() {
    return Term.of(variables.get(0), set.place);
  }
}
