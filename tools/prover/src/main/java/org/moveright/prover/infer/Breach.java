package org.moveright.prover.infer;

import java.util.Optional;
import org.moveright.prover.concrete.State;

/**
 * A step that breaks a goal, from a state in which the property and all the lemmas hold. The field
 * calls it a counterexample to induction.
 *
 * @param before empty for an initial state
 * @param after empty if it has no finite value
 */
record Breach(Goal goal, Optional<State> before, Optional<State> after) {}
