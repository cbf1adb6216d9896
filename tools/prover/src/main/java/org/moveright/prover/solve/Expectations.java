package org.moveright.prover.solve;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.SymbolicValue;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Symbol;

/**
 * What a user of TLC takes for granted about the constants: that they are distinct model values,
 * non-empty sets of those, or positive numbers. A proof assumes none of it. An example keeps to it
 * if it can, and otherwise names the ASSUME that is missing.
 */
final class Expectations {
  /** A fact, and the ASSUME that would rule out a model in which it fails. */
  record Expectation(BoolExpr fact, Supplier<String> assumption) {}

  private static final int EFFORT = 2_000_000;

  private final List<Expectation> all = new ArrayList<>();
  private final List<Symbol> constants;
  private final List<Symbol> sets;
  private final List<Symbol> scalars;
  private final EncodedStep step;
  private final Encoding e;
  private final Notation notation;

  Expectations(Problem problem, EncodedStep step, Notation notation) {
    this.step = step;
    this.notation = notation;
    e = step.encoding;
    constants = problem.constants;
    ConstantRoles roles = new ConstantRoles(problem, step);
    sets = roles.sets;
    scalars = roles.scalars;
    for (Symbol number : roles.numbers) {
      SymbolicValue value = step.value(number);
      expect(
          e.sets.has(new SymbolicValue.Range(e.logic.number(0), null), value),
          number.name + " \\in Nat");
      e.unknowns.numbers.add(e.values.integer(value));
    }
    for (Symbol function : roles.functions) {
      expect(
          e.mappings.isFunction(step.value(function)),
          function.name + " \\in [S -> T], for some S and T");
    }
    sets.forEach(this::expectOfSet);
    scalars.forEach(this::expectOfScalar);
  }

  private void expectOfSet(Symbol set) {
    Listed members = members(set);
    expect(e.sets.any(members, x -> e.logic.yes), set.name + " # {}");
    for (Member member : members.members()) {
      Supplier<String> shown = notation.of(member.value());
      Expr<?> term = e.values.term(member.value());
      // The members of a set of quorums are sets in their turn.
      Universe.Case kind =
          e.unknowns.opened.containsKey(term) ? e.universe.set : e.universe.modelValue;
      BoolExpr plain = e.logic.implies(member.guard(), kind.is(term));
      all.add(new Expectation(plain, () -> shown.get() + " \\notin " + set.name));
    }
    for (Symbol other : sets.subList(0, sets.indexOf(set))) {
      expect(
          e.sets.all(members, x -> e.logic.not(e.sets.has(members(other), x))),
          other.name + " \\cap " + set.name + " = {}");
    }
  }

  private void expectOfScalar(Symbol scalar) {
    SymbolicValue value = step.value(scalar);
    Supplier<String> shown = notation.of(value);
    all.add(
        new Expectation(
            isModelValue(value),
            () -> scalar.name + " # " + shown.get() + ", or more about " + scalar.name));
    for (Symbol set : sets) {
      expect(e.logic.not(e.sets.has(members(set), value)), scalar.name + " \\notin " + set.name);
    }
    for (Symbol other : scalars.subList(0, scalars.indexOf(scalar))) {
      expect(
          e.logic.not(e.values.equal(step.value(other), value)), other.name + " # " + scalar.name);
    }
  }

  private BoolExpr isModelValue(SymbolicValue value) {
    Expr<?> term = e.values.term(value);
    return e.universe.modelValue.is(term);
  }

  private Listed members(Symbol set) {
    return e.unknowns.slots(e.values.term(step.value(set)));
  }

  private void expect(BoolExpr fact, String assumption) {
    all.add(new Expectation(fact, () -> assumption));
  }

  /** Leaves out those that the spec's own ASSUMEs contradict. */
  List<Expectation> allowedByTheAssumptions(Instant deadline) {
    try (Z3Run run = new Z3Run(EFFORT, Z3Run.Style.USUAL, deadline)) {
      run.add(step.assumptions);
      run.add(e.logic.axioms);
      return run.tryAdding(all.stream().map(Expectation::fact).toList())
          ? all
          : all.stream().filter(one -> run.tryAdding(List.of(one.fact()))).toList();
    }
  }

  /** Returns facts, to be tried in order, each of which takes one member from a constant set. */
  List<BoolExpr> fewerMembers() {
    List<BoolExpr> facts = new ArrayList<>();
    for (Symbol set : sets) {
      members(set).members().stream().skip(1).forEach(slot -> facts.add(e.logic.not(slot.guard())));
    }
    return facts;
  }

  /** A model value is called after the set that it is in, or after the constant that it is. */
  void nameModelValues() {
    constants.forEach(constant -> nameGiven(step.value(constant)));
    sets.forEach(set -> notation.nameMembers(members(set), set.name));
    scalars.forEach(scalar -> notation.name(step.value(scalar), scalar.name));
  }

  private void nameGiven(SymbolicValue value) {
    if (value instanceof SymbolicValue.ModelValue given) {
      notation.name(given, given.name());
    } else if (value instanceof Listed listed) {
      listed.members().forEach(member -> nameGiven(member.value()));
    }
  }
}
