package org.moveright.prover.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.moveright.prover.lower.Operators;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * Finds the ways in which a formula can fail an {@code Assert}, reading from left to right as TLC
 * does. Where TLC's order is not fixed, as among the members of a set, every order counts.
 */
final class Assertions {
  private final Map<Term, Boolean> holders = new HashMap<>();

  boolean areIn(Term formula) {
    Term term = formula.bare();
    Boolean known = holders.get(term);
    if (known == null) {
      known = term.op == Op.ASSERT || term.operands.stream().anyMatch(this::areIn);
      holders.put(term, known);
    }
    return known;
  }

  /** Returns the ways to fail one in an action or an initial predicate. */
  List<Branch> failures(Term action, Branch start) {
    List<Branch> found = new ArrayList<>();
    walk(action, start, true, found);
    return found;
  }

  /** Returns, for each way to fail one in a state predicate, a predicate that rules it out. */
  List<Term> passed(Term predicate) {
    List<Branch> found = new ArrayList<>();
    walk(predicate, Branch.EMPTY, false, found);
    return found.stream().map(Assertions::denial).toList();
  }

  private static Term denial(Branch failure) {
    List<Term> facts = failure.facts();
    Term assertion = facts.get(facts.size() - 1);
    Term result = assertion;
    for (int i = facts.size() - 2; i >= 0; i--) {
      Term fact = facts.get(i);
      result =
          introduces(i, failure)
              ? Term.binding(
                  Op.EXISTS, fact.operand(0).symbol(), assertion.place, fact.last(), result)
              : Term.of(Op.AND, assertion.place, fact, result);
    }
    return result.negated();
  }

  /** Says whether a fact is the {@code x \in S} of one of a branch's parameters. */
  private static boolean introduces(int index, Branch way) {
    Term fact = way.facts().get(index);
    if (fact.op != Op.IN || fact.operand(0).op != Op.SYMBOL) {
      return false;
    }
    Symbol symbol = fact.operand(0).symbol();
    return way.parameters().contains(symbol)
        && way.facts().subList(0, index).stream().noneMatch(other -> other.free.contains(symbol));
  }

  /** While it looks for steps, TLC tries every disjunct. Elsewhere it stops at a true one. */
  private void walk(Term formula, Branch way, boolean seeksSteps, List<Branch> found) {
    Term term = formula.bare();
    if (!areIn(term)) {
      return;
    }
    switch (term.op) {
      case ASSERT -> {
        walk(term.last(), way, false, found);
        found.add(way.assuming(Term.of(Op.NOT, term.place, term.last())));
      }
      case AND -> conjunction(term, way, seeksSteps, found);
      case OR -> {
        Branch reached = way;
        for (Term part : term.operands) {
          walk(part, reached, seeksSteps, found);
          if (!seeksSteps || Operators.isImplication(term)) {
            reached = reached.assuming(part.negated());
          }
        }
      }
      case IF -> {
        walk(term.operand(0), way, false, found);
        walk(term.operand(1), way.assuming(term.operand(0)), seeksSteps, found);
        walk(term.operand(2), way.assuming(term.operand(0).negated()), seeksSteps, found);
      }
      case EXISTS, FORALL, CHOOSE, FILTER, UNION_OVER, FUNCTION, SUM -> {
        refuseIn(term.operand(0));
        boolean isQuantifier = term.op == Op.EXISTS || term.op == Op.FORALL;
        Branch.Chosen chosen = way.choosing(term);
        walk(chosen.body(), chosen.way(), seeksSteps && isQuantifier, found);
      }
      case EXCEPT -> {
        walk(term.operand(0), way, false, found);
        walk(term.operand(1), way, false, found);
        Term old = Term.of(Op.APPLY, term.place, term.operand(0), term.operand(1));
        Term at =
            Term.binding(
                Op.EXISTS,
                term.symbol(),
                term.place,
                Term.of(Op.LISTED, term.place, old),
                term.last());
        Branch.Chosen chosen = way.choosing(at);
        walk(chosen.body(), chosen.way(), false, found);
      }
      case IN -> {
        refuseIn(term.last());
        walk(term.operand(0), way, false, found);
      }
      default -> term.operands.forEach(operand -> walk(operand, way, false, found));
    }
  }

  private void conjunction(Term term, Branch way, boolean seeksSteps, List<Branch> found) {
    for (int i = 0; i < term.operands.size(); i++) {
      if (areIn(term.operand(i))) {
        Term before = Term.of(Op.AND, term.place, term.operands.subList(0, i));
        for (Branch reached : way.through(before)) {
          walk(term.operand(i), reached, seeksSteps, found);
        }
      }
    }
  }

  /** Lowering moves such a set under quantifiers, so TLC may evaluate it where a term would not. */
  private void refuseIn(Term set) {
    if (areIn(set)) {
      throw set.place.outsideTheFragment("an Assert within a set that is searched or ranged over");
    }
  }
}
