package org.moveright.prover.infer;

/** That an action breaks a goal, unless a certain lemma holds. */
record Need(String action, Goal goal) {}
