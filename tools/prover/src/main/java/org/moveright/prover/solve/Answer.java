package org.moveright.prover.solve;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.Counterexample;
import org.moveright.prover.system.Conjunct;

/** Whether there is a step of the kind that a {@link Question} asks for. */
public sealed interface Answer {
  /** There is none, at any size, from a state that satisfies these conjuncts. */
  record None(Set<Conjunct> needs) implements Answer {}

  /** There is one. It is described only if a goal was given for it to break. */
  record Found(@Nullable Counterexample example) implements Answer {}

  record Unknown(String reason) implements Answer {}
}
