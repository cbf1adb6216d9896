package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Accesses.Access;
import org.moveright.prover.clauses.Sort.Trait;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * The atoms of arithmetic: offsets of one, remainders, sums, and counters that a spec never
 * compares.
 */
final class CounterAtoms {
  private static final int MOST_SUMMANDS = 14;

  private final List<Access> counters = new ArrayList<>();
  private final int level;

  CounterAtoms(List<Access> accesses, int level, boolean withSizes) {
    this.level = level;
    for (Access access : accesses) {
      if (access.level() < level && access.sort().is(Trait.COUNTED) && access.sort().isScalar()) {
        counters.add(access);
      }
    }
    if (withSizes && !counters.isEmpty()) {
      for (Access set : accesses) {
        if (set.sort().has(Sort.MEMBER) && set.term().is(Symbol.Kind.VARIABLE)) {
          counters.add(
              new Access(Term.of(Op.CARDINALITY, set.term().place, set.term()), new Sort(), 1));
        }
      }
    }
  }

  void addTo(Consumer<Term> atoms) {
    for (Access counter : counters) {
      Term a = counter.term();
      Term one = Term.literal(Op.NUMBER, a.place, 1);
      for (Term modulus : counter.sort().moduli()) {
        atoms.accept(of(Op.EQUAL, of(Op.MOD, a, modulus), Term.literal(Op.NUMBER, a.place, 0)));
      }
      for (Access other : counters) {
        boolean alike = counter.sort().is(other.sort());
        if (!other.equals(counter) && counter.level() + other.level() <= level) {
          if (alike || (counter.readsState() && other.readsState() && isNear(counter, other))) {
            compare(a, other.term(), counter.sort(), atoms);
            compare(a, of(Op.PLUS, other.term(), one), counter.sort(), atoms);
          }
        }
      }
    }
    addSums(atoms);
  }

  private boolean isNear(Access... terms) {
    return Stream.of(terms).flatMap(term -> term.variables().stream()).distinct().count() < level;
  }

  private void addSums(Consumer<Term> atoms) {
    List<Access> parts = new ArrayList<>();
    counters.stream()
        .filter(counter -> counter.level() == 1 && counter.readsState() && isNear(counter))
        .sorted(Comparator.comparingInt(counter -> counter.variables().size()))
        .limit(MOST_SUMMANDS)
        .forEach(parts::add);
    List<Access> totals = new ArrayList<>(parts);
    for (Access part : parts) {
      part.sort().landmarks().stream()
          .filter(landmark -> landmark.bare().op != Op.NUMBER || level > 2)
          .forEach(landmark -> totals.add(new Access(landmark, part.sort(), 1)));
    }
    for (int i = 0; i < parts.size(); i++) {
      for (Access b : parts.subList(0, i)) {
        Access a = parts.get(i);
        for (Access total : totals) {
          if (!total.equals(a) && !total.equals(b) && isNear(a, b, total)) {
            compare(total.term(), of(Op.PLUS, b.term(), a.term()), total.sort(), atoms);
          }
        }
      }
    }
  }

  private static void compare(Term a, Term b, Sort sort, Consumer<Term> atoms) {
    atoms.accept(of(Op.EQUAL, a, b));
    atoms.accept(of(Op.LESS, a, b));
    atoms.accept(of(Op.LESS, b, a));
    sort.moduli().forEach(modulus -> atoms.accept(of(Op.EQUAL, a, of(Op.MOD, b, modulus))));
  }

  private static Term of(Op op, Term a, Term b) {
    return Term.of(op, a.place, a, b);
  }
}
