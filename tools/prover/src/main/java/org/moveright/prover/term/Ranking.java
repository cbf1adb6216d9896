package org.moveright.prover.term;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds what a {@code CHOOSE} that asks for a largest or a least member compares them by. */
public final class Ranking {
  private final Term choice;
  private final Set<Term> seen = new HashSet<>();

  private Ranking(Term choice) {
    this.choice = choice;
  }

  /**
   * Of {@code CHOOSE x \in S : \A y \in S : f[y] <= f[x]}, in any spelling, returns {@code f[x]}.
   */
  public static Optional<Term> keyOf(Term term) {
    return term.op == Op.CHOOSE ? new Ranking(term).search(term.last()) : Optional.empty();
  }

  private Optional<Term> search(Term formula) {
    Term term = formula.bare();
    if (!term.free.contains(choice.symbol()) || !seen.add(term)) {
      return Optional.empty();
    } else if (term.op == Op.LESS || term.op == Op.AT_MOST) {
      return term.operands.stream()
          .filter(side -> !hasRival(side) && side.free.contains(choice.symbol()) && hasRival(term))
          .findFirst();
    }
    return term.operands.stream().flatMap(part -> search(part).stream()).findFirst();
  }

  /** Says whether a term mentions a symbol that is bound inside the choice. */
  private boolean hasRival(Term term) {
    return term.free.stream()
        .anyMatch(symbol -> !symbol.equals(choice.symbol()) && !choice.free.contains(symbol));
  }
}
