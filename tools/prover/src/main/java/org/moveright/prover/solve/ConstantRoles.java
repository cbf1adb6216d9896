package org.moveright.prover.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** The constants to which no ASSUME gives a shape, by the use that a step makes of them. */
final class ConstantRoles {
  final List<Symbol> sets = new ArrayList<>();
  final List<Symbol> numbers = new ArrayList<>();
  final List<Symbol> functions = new ArrayList<>();
  final List<Symbol> scalars = new ArrayList<>();
  private final List<Term> types;

  ConstantRoles(Problem problem, EncodedStep step) {
    for (Symbol constant : problem.constants.stream().filter(one -> !step.hasShape(one)).toList()) {
      if (step.translator.usedAsSets.contains(constant)) {
        sets.add(constant);
      } else if (step.translator.usedAsNumbers.contains(constant)) {
        numbers.add(constant);
      } else if (step.translator.usedAsFunctions.contains(constant)) {
        functions.add(constant);
      } else {
        scalars.add(constant);
      }
    }
    types = problem.types();
  }

  /** Returns what the members of a set are called, but for their numbers. */
  static String stem(String set) {
    return set.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "");
  }

  /**
   * Returns instances such as a user gives TLC, as equations: model values, and sets of them. Each
   * set in turn has the most members, and the rest have few.
   */
  List<List<Term>> instances(int few, int most) {
    if (few == most || sets.isEmpty()) {
      return List.of(instance(List.of(), few, most));
    }
    return sets.stream()
        .sorted(Comparator.comparing(set -> !isLinked(set)))
        .map(large -> instance(List.of(large), few, most))
        .toList();
  }

  /**
   * Says whether a variable leads from a set to itself, as from node to node. Steps need many of
   * those.
   */
  private boolean isLinked(Symbol set) {
    return types.stream()
        .map(type -> type.last().bare())
        .anyMatch(
            type ->
                type.op == Op.FUNCTIONS
                    && type.operands.stream().allMatch(side -> side.free.contains(set)));
  }

  private List<Term> instance(List<Symbol> large, int few, int most) {
    List<Term> facts = new ArrayList<>();
    for (Symbol set : sets) {
      List<Term> members =
          IntStream.rangeClosed(1, large.contains(set) ? most : few)
              .mapToObj(i -> Term.literal(Op.MODEL_VALUE, set.place, stem(set.name) + i))
              .toList();
      facts.add(equation(set, Term.of(Op.LISTED, set.place, members)));
    }
    for (Symbol scalar : scalars) {
      facts.add(equation(scalar, Term.literal(Op.MODEL_VALUE, scalar.place, scalar.name)));
    }
    return facts;
  }

  private static Term equation(Symbol constant, Term value) {
    return Term.of(Op.EQUAL, constant.place, Term.of(constant, constant.place), value);
  }
}
