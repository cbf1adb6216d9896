package org.moveright.prover.clauses;

import java.util.List;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Term;

/**
 * A formula that a clause has or denies.
 *
 * @param level from 1, for those that are tried first
 * @param size how much it takes to read
 * @param isFromTheSpec whether the spec has it, but for the names of its variables
 * @param alternatives for {@code x = c}, all the constants that x may be; otherwise none
 */
record Atom(Term term, int level, int size, boolean isFromTheSpec, List<Term> alternatives) {
  Atom fromTheSpec() {
    return new Atom(term, level, size, true, alternatives);
  }

  /** Returns what it adds to a clause's weight. */
  int weight() {
    return size + ((isFromTheSpec && term.op != Op.EQUAL) || !alternatives.isEmpty() ? 0 : level);
  }
}
