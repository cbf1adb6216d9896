package org.moveright.prover.infer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.moveright.prover.Counterexample;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.concrete.Conversions;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Symbol;
import org.moveright.tla.tlc.Behaviour;
import org.moveright.tla.value.Value;

/** What the search can learn from the prover's report on a module that it did not prove. */
record Rejection(ProofReport proof, LemmaModule module) {
  /** An initial state that the prover has found is reached, whether or not it can be sampled. */
  Optional<InferenceReport> violationAtTheStart() {
    for (Obligation broken : proof.with(Outcome.VIOLATED)) {
      Counterexample example = requireNonNull(broken.counterexample());
      if (example.before().isEmpty() && module.clauses(broken.conjunct()).isEmpty()) {
        Map<String, Value> state = new LinkedHashMap<>();
        example.after().forEach((name, text) -> state.put(name, Value.parse(text)));
        Behaviour trace =
            new Behaviour(List.of(new Behaviour.Step("Initial", "", "", state)), null);
        String constants =
            example.constants().entrySet().stream()
                .map(c -> c.getKey() + " = " + c.getValue())
                .collect(joining(", "));
        return Optional.of(
            new InferenceReport.Refuted(broken.conjunct(), "", constants, trace, example.notes()));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the first counterexample that has finite values.
   *
   * @param adopt takes the instance with its constants, and returns the one to use for those
   */
  Optional<Breach> breach(Problem problem, List<Goal> property, UnaryOperator<Instance> adopt) {
    for (Obligation broken : proof.with(Outcome.VIOLATED)) {
      Counterexample example = requireNonNull(broken.counterexample());
      Optional<Instance> instance = Instance.of(problem, reader(example.constants())).map(adopt);
      Optional<State> before = instance.flatMap(it -> it.state(reader(example.before())));
      Optional<State> after = instance.flatMap(it -> it.state(reader(example.after())));
      Optional<Goal> goal =
          Stream.concat(
                  property.stream().filter(one -> one.name().equals(broken.conjunct())),
                  module.clauses(broken.conjunct()).stream().map(Goal::of))
              .min(Comparator.comparing(one -> after.filter(one::failsIn).isEmpty()));
      if (goal.isPresent() && (example.before().isEmpty() ? after : before).isPresent()) {
        return Optional.of(new Breach(goal.get(), before, after));
      }
    }
    return Optional.empty();
  }

  private static Function<Symbol, Datum> reader(Map<String, String> texts) {
    return symbol -> Conversions.parse(texts.getOrDefault(symbol.name, ""));
  }

  /** Returns the lemma that is most likely why an obligation is undecided. */
  Optional<Clause> suspect() {
    List<Obligation> open = proof.with(Outcome.INCONCLUSIVE);
    List<Clause> suspects = new ArrayList<>();
    open.forEach(one -> suspects.addAll(module.clauses(one.conjunct())));
    if (suspects.isEmpty() && !open.isEmpty()) {
      module.lemmas.forEach(lemma -> suspects.addAll(module.clauses(lemma.name())));
    }
    return Clause.heaviestFirst(suspects).stream().findFirst();
  }

  InferenceReport givenUp() {
    Optional<Obligation> open =
        proof.obligations().stream().filter(one -> one.outcome() != Outcome.HOLDS).findFirst();
    return new InferenceReport.GivenUp(
        module,
        open.isEmpty()
            ? "no initial state was found"
            : "the lemmas do for the small instances, but were not proved for any size",
        open.orElse(null),
        proof.notes());
  }
}
