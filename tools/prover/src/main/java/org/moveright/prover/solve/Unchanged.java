package org.moveright.prover.solve;

import org.moveright.prover.system.Branch;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** What a step cannot change. A goal that reads nothing else is kept, and Z3 is not asked. */
final class Unchanged {
  private Unchanged() {}

  static boolean keeps(Branch branch, Term formula) {
    return formula.free.stream()
        .allMatch(
            symbol ->
                symbol.kind == Symbol.Kind.CONSTANT
                    || branch.facts().stream().anyMatch(fact -> saysUnchanged(fact, symbol)));
  }

  private static boolean saysUnchanged(Term fact, Symbol variable) {
    return fact.op == Op.EQUAL
        && fact.operand(0).is(Symbol.Kind.PRIMED)
        && fact.operand(0).bare().symbol().equals(variable.primed())
        && fact.last().is(Symbol.Kind.VARIABLE)
        && fact.last().bare().symbol().equals(variable);
  }
}
