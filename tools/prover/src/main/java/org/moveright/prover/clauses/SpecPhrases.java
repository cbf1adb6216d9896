package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Printer;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * The formulas and values about one state that stand in a spec's initial predicate, its actions and
 * the property. Their bound symbols are holes. Definitions that those do not use are not read.
 */
final class SpecPhrases {
  private static final Set<Op> ATOMIC =
      EnumSet.of(Op.EQUAL, Op.EXISTS, Op.FORALL, Op.LESS, Op.AT_MOST, Op.IN);
  private static final Set<Op> COMPUTED =
      EnumSet.of(Op.APPLY, Op.PLUS, Op.MINUS, Op.TIMES, Op.DIV, Op.MOD, Op.CARDINALITY, Op.CHOOSE);

  final List<Term> formulas = new ArrayList<>();
  final List<Term> values = new ArrayList<>();

  /** The sets that quantifiers range over. */
  final List<Term> ranges = new ArrayList<>();

  private final Printer printer;
  private final Sorts sorts;
  private final Set<Term> seen = new HashSet<>();

  SpecPhrases(Problem problem, Sorts sorts) {
    this.sorts = sorts;
    printer = problem.root.printer();
    seen.addAll(problem.types());
    problem.invariant().forEach(this::read);
    read(problem.next);
    problem.start.conjuncts().stream().filter(fact -> fact.op == Op.FORALL).forEach(this::read);
  }

  /** Adds each formula with a hole in the place of a pointer, such as {@code next[t]}. */
  void addGeneralizations(Predicate<Sort> hasVariables) {
    for (Term formula : List.copyOf(formulas)) {
      List<Term> pointers = new ArrayList<>();
      for (Term part : formula.parts()) {
        if ((part.op == Op.APPLY || part.op == Op.SYMBOL)
            && part.mentions(Symbol.Kind.VARIABLE)
            && formula.free.containsAll(part.free)
            && hasVariables.test(sorts.of(part))) {
          Sort.addOnce(pointers, part);
        }
      }
      for (Term pointer : pointers) {
        Symbol hole = new Symbol("x", Symbol.Kind.BOUND, pointer.place);
        sorts.of(hole).join(sorts.of(pointer));
        formulas.add(rewritten(formula, pointer, Term.of(hole, pointer.place)));
      }
    }
  }

  /**
   * Puts one term in the place of another, so that the result is printed as what it means. A
   * definition keeps its name only if the change is all in its arguments.
   */
  static Term rewritten(Term t, Term old, Term replacement) {
    if (t.isSameAs(old)) {
      return replacement;
    }
    List<Term> given = t.op == Op.NAMED ? t.operands.subList(0, t.operands.size() - 1) : t.operands;
    List<Term> parts =
        new ArrayList<>(given.stream().map(part -> rewritten(part, old, replacement)).toList());
    if (t.op == Op.NAMED) {
      Term body =
          t.last().replacing(given::contains, argument -> parts.get(given.indexOf(argument)));
      Term opened = rewritten(body, old, replacement);
      if (!opened.equals(body)) {
        return opened;
      }
      parts.add(body);
    }
    return parts.equals(t.operands) ? t : t.withOperands(parts);
  }

  private void read(Term t) {
    if (t.isConstant() || !seen.add(t)) {
      return;
    }
    if (isAboutOneState(t) && !isRoundabout(t)) {
      note(t);
    }
    if (t.op == Op.EXCEPT) {
      Term old = Term.of(Op.APPLY, t.place, t.operand(0), t.operand(1));
      read(t.operand(0));
      read(old);
      read(t.last().replacing(Map.of(t.symbol(), old)));
    } else if (t.op == Op.NAMED
        && t.last().op == Op.IF
        && t.last().operand(1).op == Op.UNSPECIFIED) {
      // The insides of Append and its like are not the spec's own words.
      t.operands.subList(0, t.operands.size() - 1).forEach(this::read);
    } else if (t.op == Op.NAMED) {
      read(t.last());
    } else {
      if ((t.op == Op.EXISTS || t.op == Op.FORALL) && isAboutOneState(t.operand(0))) {
        ranges.add(t.operand(0));
        formulas.add(Term.of(Op.IN, t.place, Term.of(t.symbol(), t.place), t.operand(0)));
      }
      t.operands.forEach(this::read);
    }
  }

  /** An EXCEPT speaks of the next state, though it has no prime. */
  private boolean isAboutOneState(Term t) {
    return !t.mentions(Symbol.Kind.PRIMED) && !t.has(Op.EXCEPT) && printer.canWrite(t);
  }

  /** Expanding a definition leaves such terms as {@code x \in {y}} and {@code <<a, b>>[1]}. */
  private static boolean isRoundabout(Term t) {
    return picksFromATuple(t)
        || (t.op == Op.IN && t.last().op == Op.LISTED && t.last().operands.size() == 1);
  }

  private static boolean picksFromATuple(Term t) {
    return (t.op == Op.APPLY && t.operand(0).bare().op == Op.RECORD)
        || (t.op != Op.NAMED && t.operands.stream().anyMatch(SpecPhrases::picksFromATuple));
  }

  private void note(Term t) {
    Sort sort = sorts.of(t);
    if (ATOMIC.contains(t.op) || (t.op == Op.NAMED && sort.is(Sort.Trait.TRUTH))) {
      formulas.add(t);
    } else if (t.op == Op.RECORD
        || (t.op == Op.NAMED && t.last().op == Op.RECORD)
        || ((t.op == Op.NAMED || COMPUTED.contains(t.op)) && !sort.has(Sort.RESULT))) {
      values.add(t);
    }
  }
}
