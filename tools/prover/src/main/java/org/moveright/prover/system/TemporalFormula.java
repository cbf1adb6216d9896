package org.moveright.prover.system;

import static java.util.stream.Collectors.joining;
import static org.moveright.prover.lower.Lowering.isA;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.harness.BadInputException;
import org.moveright.prover.lower.Lowering;
import org.moveright.prover.lower.Lowering.Deferred;
import org.moveright.prover.lower.Operators;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;

/** A temporal formula, taken apart into its initial predicate and its {@code [][A]_v}s. */
final class TemporalFormula {
  private final Term formula;
  private final Lowering lowering;
  private final List<String> notes;
  private final List<Term> starts = new ArrayList<>();
  private final List<Term> steps = new ArrayList<>();
  private final boolean initWanted;
  private final boolean nextWanted;

  /** Takes a named formula. A part that is not wanted need not lie within the fragment. */
  TemporalFormula(
      Term formula, boolean initWanted, boolean nextWanted, Lowering lowering, List<String> notes) {
    this.formula = formula;
    this.initWanted = initWanted;
    this.nextWanted = nextWanted;
    this.lowering = lowering;
    this.notes = notes;
    split(formula);
  }

  Term init() {
    return conjunction(starts, "initial predicate");
  }

  Term next() {
    return conjunction(steps, "[][Next]_vars");
  }

  private Term conjunction(List<Term> parts, String what) {
    if (parts.isEmpty()) {
      throw new BadInputException(
          "%s: %s has no %s among its conjuncts. Name the system with --init and --next."
              .formatted(formula.place, formula.word(), what));
    }
    return parts.size() == 1 ? parts.get(0) : Term.of(Op.AND, parts.get(0).place, parts);
  }

  private void split(Term term) {
    if (!term.mentions(Kind.DEFERRED)) {
      starts.add(term);
    } else if (term.op == Op.NAMED) {
      split(term.last());
    } else if (term.op == Op.AND) {
      term.operands.forEach(this::split);
    } else if (term.op == Op.SYMBOL) {
      split(lowering.deferred(term.symbol()), term.place);
    } else {
      leaveOut(term.place);
    }
  }

  private void split(Deferred part, Place place) {
    if (!Lowering.isTemporal(part.node())) {
      if (initWanted) {
        split(lowering.lower(part.node(), part.scope()));
      }
    } else if (part.node() instanceof OpApplNode always
        && isA(always, "[]")
        && always.getArgs()[0] instanceof OpApplNode step
        && isA(step, "$SquareAct")) {
      if (nextWanted) {
        steps.add(
            step(
                lowering.lower(step.getArgs()[0], part.scope()),
                lowering.lower(step.getArgs()[1], part.scope()),
                place));
      }
    } else if (!isFairness(part.node())) {
      leaveOut(place);
    }
  }

  private void leaveOut(Place place) {
    notes.add(
        "The temporal conjunct of %s at %s is not assumed, so steps that it rules out count too."
            .formatted(formula.word(), place));
  }

  /** A step that changes nothing keeps any invariant, so it is left out unless it asserts. */
  private Term step(Term action, Term subscript, Place place) {
    List<Term> ways = new ArrayList<>(action.op == Op.OR ? action.operands : List.of(action));
    if (ways.stream().anyMatch(way -> !mayChange(way).isEmpty())) {
      ways.removeIf(way -> mayChange(way).isEmpty() && !new Assertions().areIn(way));
    }
    Term idle = Operators.unchanged(subscript, place);
    List<Symbol> loose = mayChange(idle);
    if (!loose.isEmpty()) {
      ways.add(Term.named("UNCHANGED " + describe(subscript), place, idle));
      notes.add(
          ("The subscript at %s leaves out %s, so %s lets that change freely. TLC takes no such"
                  + " step, and with --next neither does the prover.")
              .formatted(
                  place,
                  loose.stream().map(variable -> variable.name).collect(joining(", ")),
                  formula.word()));
    }
    return ways.size() == 1 ? ways.get(0) : Term.of(Op.OR, place, ways);
  }

  /** Returns the variables for which an action has no conjunct {@code x' = x}. */
  private List<Symbol> mayChange(Term action) {
    List<Symbol> loose = new ArrayList<>(lowering.variables);
    for (Term fact : action.conjuncts()) {
      if (fact.op == Op.EQUAL && fact.operand(0).is(Kind.PRIMED) && fact.last().is(Kind.VARIABLE)) {
        Symbol kept = fact.last().bare().symbol();
        if (fact.operand(0).bare().symbol().equals(kept.primed())) {
          loose.remove(kept);
        }
      }
    }
    return loose;
  }

  /** Fairness rules out no step, so there is nothing to say of leaving it out. */
  private static boolean isFairness(SemanticNode node) {
    if (node instanceof LetInNode let) {
      return isFairness(let.getBody());
    } else if (node instanceof SubstInNode instance) {
      return isFairness(instance.getBody());
    } else if (node instanceof OpApplNode use) {
      if (Lowering.isConjunction(use) || isA(use, "$BoundedForall")) {
        return Stream.of(use.getArgs()).allMatch(TemporalFormula::isFairness);
      }
      return isA(use, "$WF")
          || isA(use, "$SF")
          || (use.getOperator() instanceof OpDefNode named
              && named.getBody() != null
              && !named.getInRecursive()
              && isFairness(named.getBody()));
    }
    return false;
  }

  /** Returns a formula by its names, and a part that has none by its place. */
  static String describe(Term term) {
    return switch (term.op) {
      case NAMED -> term.word();
      case SYMBOL -> term.symbol().name;
      case RECORD ->
          term.operands.stream().map(TemporalFormula::describe).collect(joining(", ", "<<", ">>"));
      case AND, OR ->
          term.operands.stream().anyMatch(TemporalFormula::hasName)
              ? term.operands.stream()
                  .map(
                      part ->
                          part.op != term.op && part.op != Op.NAMED
                              ? bracketed(part)
                              : describe(part))
                  .collect(joining(term.op == Op.AND ? " /\\ " : " \\/ "))
              : "the formula at " + term.place;
      default -> "the formula at " + term.place;
    };
  }

  private static boolean hasName(Term term) {
    return term.op == Op.NAMED
        || ((term.op == Op.AND || term.op == Op.OR)
            && term.operands.stream().anyMatch(TemporalFormula::hasName));
  }

  private static String bracketed(Term term) {
    return "(" + describe(term) + ")";
  }
}
