package org.moveright.prover.infer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.moveright.prover.term.Op;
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

  /**
   * Returns the lemma that is most likely why an obligation is undecided: its own, if that counts
   * or has a witness, or else one that it rests on. In a small instance those may be enough only by
   * an induction, as when ranges that follow each other are disjoint.
   */
  Optional<Clause> suspect() {
    for (Obligation open : proof.with(Outcome.INCONCLUSIVE)) {
      String keeping = LemmaModule.keeping(open.action(), open.conjunct());
      Stream<Clause> own =
          module.clauses(open.conjunct()).stream()
              .filter(lemma -> lemma.term().has(Op.EXISTS, Op.CARDINALITY));
      Optional<Clause> suspect =
          heaviest(own)
              .or(() -> heaviest(clauses(lemma -> lemma.neededBy().contains(keeping))))
              .or(() -> heaviest(clauses(lemma -> true)));
      if (suspect.isPresent()) {
        return suspect;
      }
    }
    return Optional.empty();
  }

  private Stream<Clause> clauses(Predicate<LemmaModule.Lemma> test) {
    return module.lemmas.stream()
        .filter(test)
        .flatMap(lemma -> module.clauses(lemma.name()).stream());
  }

  /** More variables count first, since a lemma with one is seldom the trouble. */
  private static Optional<Clause> heaviest(Stream<Clause> clauses) {
    return clauses.max(
        Comparator.<Clause>comparingInt(clause -> clause.binders.size())
            .thenComparingInt(clause -> clause.weight));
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
