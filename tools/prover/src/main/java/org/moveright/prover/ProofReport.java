package org.moveright.prover;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.Exhibit;
import org.moveright.harness.Finding;
import org.moveright.prover.system.Lemma;
import org.moveright.tla.sany.Definitions;

/**
 * What the prover found.
 *
 * @param premises the system that it is about
 * @param constants the names of the spec's constants
 * @param obligations those that were tried, in order: for each lemma and then for the invariant,
 *     the initial predicate's and then each action's
 * @param neverTaken the actions that no state which satisfies the invariant enables
 * @param neverSeen the actions for which that could be neither shown nor refuted
 * @param doubt why the obligations may be no proof even if they hold, or the empty string
 * @param notes what was decided on the user's behalf
 * @param lemmas the lemmas that were proved, and then assumed
 * @param stuckLemma the lemma that was not proved, after which nothing was tried; or null
 */
public record ProofReport(
    Premises premises,
    List<String> constants,
    List<Obligation> obligations,
    List<String> neverTaken,
    List<String> neverSeen,
    String doubt,
    List<String> notes,
    List<String> lemmas,
    @Nullable Lemma stuckLemma) {

  /** What became of an obligation, or of them all. */
  public enum Outcome {
    HOLDS,
    VIOLATED,
    INCONCLUSIVE
  }

  /**
   * That one action keeps one conjunct, or that the initial predicate implies it.
   *
   * @param action the action's name, or the initial predicate's
   * @param conjunct the conjunct's name
   * @param outcome what became of it
   * @param detail where the part that fails is, or why it is undecided
   * @param counterexample how it fails, if it does
   * @param needs if it holds, conjuncts that are enough before the step; perhaps not the fewest
   * @param spent the time that went into it, summed over the cores
   */
  public record Obligation(
      String action,
      String conjunct,
      Outcome outcome,
      String detail,
      @Nullable Counterexample counterexample,
      List<String> needs,
      Duration spent) {
    /** Returns the name of its failure. */
    public String property() {
      return action + " breaks " + conjunct;
    }

    /** Returns how one that is violated fails. It quotes the action and the conjunct. */
    public Finding.Violated violation(Definitions definitions) {
      Counterexample how = requireNonNull(counterexample);
      List<Exhibit.Excerpt> quoted =
          Stream.of(action, conjunct).flatMap(name -> definitions.of(name).stream()).toList();
      return new Finding.Violated(
          property(), property(), how.lines(), Map.of(), how.exhibit(quoted));
    }
  }

  /** Returns the verdict. Nothing holds that might be empty. */
  public Outcome outcome() {
    if (!with(Outcome.VIOLATED).isEmpty()) {
      return Outcome.VIOLATED;
    }
    return with(Outcome.INCONCLUSIVE).isEmpty()
            && doubt.isEmpty()
            && stuckLemma == null
            && !obligations.isEmpty()
        ? Outcome.HOLDS
        : Outcome.INCONCLUSIVE;
  }

  /** Returns the obligations that came out one way. */
  public List<Obligation> with(Outcome outcome) {
    return obligations.stream().filter(obligation -> obligation.outcome() == outcome).toList();
  }
}
