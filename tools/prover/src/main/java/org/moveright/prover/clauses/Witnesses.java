package org.moveright.prover.clauses;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.moveright.prover.clauses.Accesses.Access;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** The atoms that put a quantifier before plain ones. */
final class Witnesses {
  private final List<Domain> domains;
  private final List<Access> families;
  private final List<Term> plain;

  /** Each family is a set of sets, such as the quorums, with the sort of its members' members. */
  Witnesses(List<Domain> domains, List<Access> families, List<Term> plain) {
    this.domains = domains;
    this.families = families;
    this.plain = plain;
  }

  /** Gives "some quorum has this", for what is said of a member of a constant set of sets. */
  void addQuorums(Consumer<Term> atoms) {
    for (Domain domain : domains) {
      for (Term atom : plain) {
        if (domain.sort().has(Sort.MEMBER) && atom.mentions(Symbol.Kind.VARIABLE)) {
          some(domain, atom).ifPresent(atoms);
        }
      }
    }
  }

  /** Gives "some x has this" and "all of some quorum have this", or else "some x has both". */
  void addTo(Consumer<Term> atoms, boolean ofPairs) {
    List<Term> flat = plain.stream().filter(atom -> !atom.has(Op.EXISTS, Op.FORALL)).toList();
    for (Domain domain : domains) {
      List<Symbol> all = domain.variables();
      for (Symbol x : ofPairs ? all.subList(all.size() - 1, all.size()) : all) {
        List<Term> about =
            flat.stream()
                .filter(atom -> atom.free.contains(x) && isClosable(domain, atom))
                .toList();
        for (int i = 0; i < about.size(); i++) {
          if (ofPairs) {
            addPairs(domain, x, about.get(i), about.subList(0, i), atoms);
          } else if (about.get(i).mentions(Symbol.Kind.VARIABLE)) {
            addOne(domain, x, about.get(i), atoms);
          }
        }
      }
    }
  }

  private void addOne(Domain domain, Symbol x, Term atom, Consumer<Term> atoms) {
    Term some = bound(Op.EXISTS, x, domain.set(), atom);
    atoms.accept(some);
    atoms.accept(bound(Op.EXISTS, x, domain.set(), atom.negated()));
    if (atom.op == Op.IN) {
      domains.forEach(other -> some(other, some).ifPresent(atoms));
    }
    for (Access family : families) {
      if (family.sort().is(domain.sort()) && !family.term().free.contains(x)) {
        Symbol quorum = new Symbol("q", Symbol.Kind.BOUND, x.place);
        for (Term literal : List.of(atom, atom.negated())) {
          Term all = bound(Op.FORALL, x, Term.of(quorum, x.place), literal);
          atoms.accept(Term.binding(Op.EXISTS, quorum, x.place, family.term(), all));
        }
      }
    }
  }

  private static void addPairs(
      Domain domain, Symbol x, Term atom, List<Term> others, Consumer<Term> atoms) {
    for (Term other : others) {
      for (List<Term> pair :
          List.of(
              List.of(other, atom),
              List.of(other.negated(), atom),
              List.of(other, atom.negated()))) {
        Term both = Term.of(Op.AND, atom.place, pair);
        if (both.mentions(Symbol.Kind.VARIABLE) && Language.variablesOf(both).size() <= 3) {
          atoms.accept(bound(Op.EXISTS, x, domain.set(), both));
        }
      }
    }
  }

  /** Says whether no other variable of a formula has its range by one of this domain. */
  private boolean isClosable(Domain domain, Term formula) {
    return domains.stream()
        .filter(other -> !Collections.disjoint(other.variables(), formula.free))
        .allMatch(other -> Collections.disjoint(other.set().free, domain.variables()));
  }

  /** Binds a formula's last variable of a domain, if it has one. */
  private Optional<Term> some(Domain domain, Term formula) {
    return domain.variables().stream()
        .filter(x -> formula.free.contains(x) && isClosable(domain, formula))
        .reduce((earlier, later) -> later)
        .map(x -> bound(Op.EXISTS, x, domain.set(), formula));
  }

  /** Binds a variable under a symbol of its own, so that the variable stays free for other uses. */
  static Term bound(Op binder, Symbol x, Term set, Term body) {
    Symbol inner = new Symbol(x.name, Symbol.Kind.BOUND, x.place);
    return Term.binding(
        binder, inner, body.place, set, body.replacing(Map.of(x, Term.of(inner, x.place))));
  }
}
