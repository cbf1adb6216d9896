package org.moveright.prover.solve;

import java.util.ArrayList;
import java.util.List;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Term;

/** Splits a goal into formulas whose conjunction it is. Each needs fewer instances than all do. */
final class Pieces {
  private static final int MOST = 32;

  private Pieces() {}

  static List<Term> of(Term goal) {
    Term term = goal.bare();
    List<Term> pieces =
        switch (term.op) {
          case AND -> term.operands.stream().flatMap(part -> of(part).stream()).toList();
          case OR -> term.operands.isEmpty() ? List.of(term) : ofLastDisjunct(term);
          case FORALL ->
              of(term.last()).stream()
                  .map(p -> Term.binding(Op.FORALL, term.symbol(), term.place, term.operand(0), p))
                  .toList();
          default -> List.of(term);
        };
    return pieces.size() > 1 && pieces.size() <= MOST ? pieces : List.of(term);
  }

  /** An implication is a disjunction that ends in its conclusion. */
  private static List<Term> ofLastDisjunct(Term disjunction) {
    List<Term> pieces = new ArrayList<>();
    for (Term piece : of(disjunction.last())) {
      List<Term> parts = new ArrayList<>(disjunction.operands);
      parts.set(parts.size() - 1, piece);
      pieces.add(Term.of(Op.OR, disjunction.place, parts));
    }
    return pieces;
  }
}
