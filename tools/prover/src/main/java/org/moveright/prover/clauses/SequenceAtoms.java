package org.moveright.prover.clauses;

import java.util.List;
import java.util.function.Consumer;
import org.moveright.prover.clauses.Accesses.Access;
import org.moveright.prover.lower.SequenceOperators;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Term;

/** The atoms that relate two or three sequences with the same sort of entry. */
final class SequenceAtoms {
  private SequenceAtoms() {}

  /** Gives {@code a = b \o c}, and {@code a[i] = b[i]} for the indexes of a. */
  static void addTo(Consumer<Term> atoms, List<Access> accesses, List<Domain> domains) {
    List<Access> sequences =
        accesses.stream()
            .filter(
                one ->
                    one.level() == 1
                        && one.sort().is(Sort.Trait.SEQUENCE)
                        && one.variables().size() < 2)
            .toList();
    for (Access a : sequences) {
      Place at = a.term().place;
      List<Term> others =
          sequences.stream()
              .filter(
                  b -> !b.equals(a) && b.sort().part(Sort.RESULT).is(a.sort().part(Sort.RESULT)))
              .map(Access::term)
              .toList();
      for (Term b : others) {
        others.stream()
            .filter(c -> !c.equals(b))
            .forEach(
                c ->
                    atoms.accept(
                        Term.of(Op.EQUAL, at, a.term(), SequenceOperators.concatenation(b, c))));
        domains.stream()
            .filter(domain -> domain.indexes(a.term()))
            .map(Domain::first)
            .forEach(
                i ->
                    atoms.accept(
                        Term.of(
                            Op.EQUAL,
                            at,
                            Term.of(Op.APPLY, at, a.term(), i),
                            Term.of(Op.APPLY, at, b, i))));
      }
    }
  }
}
