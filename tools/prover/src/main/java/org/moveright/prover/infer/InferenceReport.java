package org.moveright.prover.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.tla.tlc.Behaviour;

/** What came of a search for lemmas. */
public sealed interface InferenceReport {
  /** The prover has proved the property with these lemmas. */
  record Proved(LemmaModule module, ProofReport proof) implements InferenceReport {}

  /**
   * The property is false.
   *
   * @param property the conjunct or the assertion that fails
   * @param action the action that then fails the assertion, or the empty string
   * @param constants the instance in which it does
   * @param trace a behaviour from an initial state
   * @param notes what the spec leaves open, and the instance may make use of
   */
  record Refuted(
      String property, String action, String constants, Behaviour trace, List<String> notes)
      implements InferenceReport {}

  /**
   * There is no answer.
   *
   * @param module the lemmas so far, which are not proved
   * @param stuck the obligation that it last worked on, or null if it had met none that fails
   */
  record GivenUp(LemmaModule module, String why, @Nullable Obligation stuck, List<String> notes)
      implements InferenceReport {}
}
