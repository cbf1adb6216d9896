package org.moveright.prover.solve;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.moveright.prover.Counterexample;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.Translator;
import org.moveright.prover.solve.Expectations.Expectation;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Symbol;

/** Finds a model of a small encoding, makes it as ordinary as it can be, and describes it. */
final class Example {
  private static final int[] MAGNITUDES = {2, 5, 20, 100, 1_000, 10_000};

  /** What Z3 may spend on each way to make an example plainer. */
  private static final int EFFORT_FOR_LOOKS = 3_000_000;

  private final Problem problem;
  private final Action action;
  private final Branch branch;
  private final EncodedStep step;
  private final Encoding e;
  private final Z3Run run;
  private final List<Expectation> unmet = new ArrayList<>();

  Example(Problem problem, Action action, Branch branch, EncodedStep step, Z3Run run) {
    this.problem = problem;
    this.action = action;
    this.branch = branch;
    this.step = step;
    this.run = run;
    e = step.encoding;
  }

  Status find() {
    Status status = run.check();
    while (status == Status.SATISFIABLE && tellsEqualSetsApart()) {
      status = run.check();
    }
    return status;
  }

  /** If the model has two sets with the same members, says that they are one. */
  private boolean tellsEqualSetsApart() {
    Map<Set<String>, Expr<?>> byMembers = new HashMap<>();
    for (var set : List.copyOf(e.unknowns.opened.entrySet())) {
      if (run.isTrue(e.universe.set.is(set.getKey()))) {
        Set<String> members = new TreeSet<>();
        set.getValue().members().stream()
            .filter(member -> run.isTrue(member.guard()))
            .forEach(
                member ->
                    members.add(
                        run.evaluate(e.values.term(member.value()), e.logic.z3).toString()));
        Expr<?> twin = byMembers.putIfAbsent(members, set.getKey());
        if (twin != null && !run.isTrue(e.logic.same(twin, set.getKey()))) {
          Listed other = e.unknowns.slots(twin);
          BoolExpr alike =
              e.logic.and(
                  e.universe.set.is(twin),
                  e.universe.set.is(set.getKey()),
                  e.values.equal(other, set.getValue()));
          run.add(List.of(e.logic.implies(alike, e.logic.same(twin, set.getKey()))));
          return true;
        }
      }
    }
    return false;
  }

  boolean needsOddConstants() {
    return !unmet.isEmpty();
  }

  Counterexample describe(Instant deadline) {
    Notation notation = new Notation(e, run);
    Map<String, Supplier<String>> constants =
        prepare(problem.constants, symbol -> symbol, notation);
    Map<String, Supplier<String>> chosen = prepare(branch.parameters(), symbol -> symbol, notation);
    Map<String, Supplier<String>> before =
        prepare(action.isInitial() ? List.of() : problem.variables, symbol -> symbol, notation);
    Map<String, Supplier<String>> after = prepare(assigned(), Symbol::primed, notation);
    List<Supplier<String>> arguments =
        branch.arguments().stream().map(term -> notation.of(step.translator.value(term))).toList();
    Map<Supplier<String>, Supplier<String>> calls = new LinkedHashMap<>();
    for (Translator.Call call : List.copyOf(step.translator.calls)) {
      List<Supplier<String>> given = call.arguments().stream().map(notation::of).toList();
      calls.put(() -> applied(call.name(), given), notation.of(call.result()));
    }
    Expectations expectations = new Expectations(problem, step, notation);
    run.add(e.logic.axioms);
    if (find() != Status.SATISFIABLE) {
      throw new Encoding.AbandonedException();
    }
    tidy(expectations.allowedByTheAssumptions(deadline), expectations.fewerMembers());
    expectations.nameModelValues();

    Map<String, String> shownConstants = show(constants);
    calls.forEach((call, result) -> shownConstants.put(call.get(), result.get()));
    return new Counterexample(
        applied(action.name(), arguments),
        shownConstants,
        show(chosen),
        show(before),
        show(after),
        notes());
  }

  private List<Symbol> assigned() {
    return action.equals(Action.ASSUMING) ? List.of() : problem.variables;
  }

  private void tidy(List<Expectation> expected, List<BoolExpr> fewerMembers) {
    if (!run.tryAdding(expected.stream().map(Expectation::fact).toList())) {
      expected.stream().filter(one -> !run.tryAdding(List.of(one.fact()))).forEach(unmet::add);
    }
    run.allow(EFFORT_FOR_LOOKS);
    prefer(
        e.strays.conditions.values().stream()
            .map(cases -> e.logic.not(e.logic.or(cases)))
            .toList());
    fewerMembers.forEach(fewer -> prefer(List.of(fewer)));
    for (int most : MAGNITUDES) {
      if (prefer(e.unknowns.within(0, most)) || prefer(e.unknowns.within(-most, most))) {
        break;
      }
    }
    run.allow(Pass.EXAMPLE);
    if (tellsEqualSetsApart() && find() != Status.SATISFIABLE) {
      throw new Encoding.AbandonedException();
    }
  }

  /** Adds facts if there is a model with them, which may be the one that is at hand. */
  private boolean prefer(List<BoolExpr> facts) {
    if (facts.stream().allMatch(run::isTrue)) {
      run.add(facts);
      return true;
    }
    return run.tryAdding(facts);
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Expectation missing : unmet) {
      notes.add(
          "This example needs odd constants, which the spec allows. It may lack: ASSUME "
              + missing.assumption().get());
    }
    for (Symbol variable : assigned()) {
      if (!step.hasShape(variable.primed())) {
        String name = action.isInitial() ? variable.name : variable.primed().name;
        notes.add(
            "%s does not give %s a value here, so it may be anything."
                .formatted(action.name(), name));
      }
    }
    e.strays.conditions.forEach(
        (place, cases) -> {
          if (run.isTrue(e.logic.or(cases))) {
            notes.add(
                "At "
                    + place
                    + " a function is applied outside its domain, which may give any value.");
          }
        });
    return notes.stream().distinct().toList();
  }

  private Map<String, Supplier<String>> prepare(
      List<Symbol> symbols, UnaryOperator<Symbol> when, Notation notation) {
    Map<String, Supplier<String>> texts = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      String name = symbol.name;
      for (int i = 2; texts.containsKey(name); i++) {
        name = symbol.name + "_" + i;
      }
      texts.put(name, notation.of(step.value(when.apply(symbol))));
    }
    return texts;
  }

  private static Map<String, String> show(Map<String, Supplier<String>> texts) {
    Map<String, String> shown = new LinkedHashMap<>();
    texts.forEach((name, text) -> shown.put(name, text.get()));
    return shown;
  }

  private static String applied(String name, List<Supplier<String>> arguments) {
    return arguments.isEmpty()
        ? name
        : name + "(" + String.join(", ", arguments.stream().map(Supplier::get).toList()) + ")";
  }
}
