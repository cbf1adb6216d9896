package org.moveright.prover.infer;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moveright.prover.Counterexample;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.concrete.State;

/**
 * The obligation that a search last worked on.
 *
 * @param call its action, with the arguments of the breach
 */
record Stuck(Need need, String call, Breach breach) {
  /** Returns it as the prover gives one. A lemma in it has no name until there is a module. */
  Obligation in(LemmaModule module) {
    Map<String, String> constants = new LinkedHashMap<>();
    State any = breach.before().or(breach::after).orElseThrow();
    any.instance()
        .constants
        .forEach((symbol, value) -> constants.put(symbol.name, value.toString()));
    Counterexample example =
        new Counterexample(
            call, constants, Map.of(), texts(breach.before()), texts(breach.after()), List.of());
    return new Obligation(
        need.action(),
        module.nameOf(need.goal()),
        ProofReport.Outcome.INCONCLUSIVE,
        "",
        example,
        List.of(),
        Duration.ZERO);
  }

  private static Map<String, String> texts(Optional<State> state) {
    Map<String, String> texts = new LinkedHashMap<>();
    state.ifPresent(it -> it.named().forEach((name, value) -> texts.put(name, value.toString())));
    return texts;
  }
}
