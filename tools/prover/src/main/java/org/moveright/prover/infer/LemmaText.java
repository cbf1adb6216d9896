package org.moveright.prover.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.clauses.Clause.Literal;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Printer;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** Writes a clause as a person would: conditions, and then what follows from them. */
final class LemmaText {
  /** Literals of this fitness are all concluded. Of lesser ones, only one is. */
  private static final int FIT = 5;

  final Clause clause;

  /** The conditions. A label such as {@code pc[t] = "wait"} is the first. */
  final List<Term> conditions = new ArrayList<>();

  final Term conclusion;

  LemmaText(Clause clause) {
    this.clause = clause;
    int best = clause.literals.stream().mapToInt(LemmaText::fitness).max().orElseThrow();
    List<Literal> concluded = clause.literals.stream().filter(one -> fitness(one) == best).toList();
    if (best < FIT) {
      concluded = concluded.subList(concluded.size() - 1, concluded.size());
    }
    List<Literal> rest = new ArrayList<>(clause.literals);
    rest.removeAll(concluded);
    rest.sort(Comparator.comparingInt(one -> fitness(one) == 2 ? 0 : fitness(one)));
    rest.forEach(literal -> conditions.add(literal.opposite().term()));
    conclusion =
        Term.of(
            Op.OR, concluded.get(0).atom().place, concluded.stream().map(Literal::term).toList());
  }

  /** Says how well a literal reads as the conclusion. */
  private static int fitness(Literal literal) {
    Term atom = literal.atom();
    boolean isLabel =
        (atom.op == Op.EQUAL && atom.last().bare().op == Op.STRING)
            || (atom.op == Op.IN && atom.last().op == Op.LISTED);
    if (!atom.mentions(Symbol.Kind.VARIABLE)) {
      return literal.isPositive() ? 3 : 0;
    } else if (atom.op == Op.LESS) {
      return 4;
    } else if (isLabel) {
      return literal.isPositive() ? 2 : 0;
    } else if (atom.op == Op.EQUAL
        && atom.last().isConstant()
        && atom.last().bare().op != Op.NUMBER) {
      // This is x = Nil, or x = {}.
      return literal.isPositive() ? 2 : 1;
    }
    return literal.isPositive() ? FIT : 1;
  }

  /** Returns the formula for some clauses that have the same variables and conditions. */
  static Term formula(List<LemmaText> alike) {
    LemmaText first = alike.get(0);
    Place at = first.conclusion.place;
    Term all = Term.of(Op.AND, at, alike.stream().map(one -> one.conclusion).toList());
    return first.clause.quantifying(
        first.conditions.isEmpty()
            ? all
            : Term.of(Op.OR, at, Term.of(Op.AND, at, first.conditions).negated(), all));
  }

  static String of(Clause clause, Printer printer) {
    return printer.print(formula(List.of(new LemmaText(clause))));
  }

  /** Returns a text that is the same for clauses with the same variables and conditions. */
  String premise(Printer printer) {
    Place at = conclusion.place;
    return printer.print(clause.quantifying(Term.of(Op.AND, at, conditions)));
  }

  /** Returns words for a name: what the conditions are about, and then the conclusion. */
  List<String> words() {
    Stream<String> given = conditions.stream().flatMap(LemmaText::words).limit(1);
    boolean saysOne =
        conclusion.last().op == Op.EQUAL && !conclusion.mentions(Symbol.Kind.VARIABLE);
    return (saysOne
            ? Stream.concat(Stream.of("one"), given)
            : Stream.concat(given, words(conclusion)))
        .distinct()
        .toList();
  }

  /** Returns a formula's label, if it has just one, and otherwise its variables. */
  private static Stream<String> words(Term formula) {
    Term part = formula.op == Op.OR && formula.operands.size() == 1 ? formula.last() : formula;
    Term test = part.op == Op.NOT ? part.last() : part;
    if (test.op == Op.EQUAL && test.last().bare().op == Op.STRING) {
      return Stream.of((part.op == Op.NOT ? "not " : "") + test.last().bare().word());
    }
    return part.free.stream().filter(x -> x.kind == Symbol.Kind.VARIABLE).map(x -> x.name);
  }
}
