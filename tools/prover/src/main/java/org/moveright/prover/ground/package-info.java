/**
 * Refutes formulas with quantifiers by asking Z3 only about formulas without them.
 *
 * <p>Z3 sees each closed {@code \A x : P(x)} as an unknown Boolean, and is told two things about
 * it: if it is true then {@code P(t)}, for some terms {@code t}; if it is false then {@code ~P(c)},
 * for a new constant {@code c}. Neither loses a model, whichever terms are taken. So only {@code
 * NodeTable} and {@code GroundSolver} are trusted.
 *
 * <p>The rest chooses the terms. While Z3 finds a model, {@code PartialModel} keeps the part of it
 * that makes the formulas true, and {@code Instantiation} adds the instances which that part does
 * not satisfy. Those over the oldest terms go first, so a conjunct that makes a new node from each
 * node cannot crowd out the others.
 */
@NullMarked
package org.moveright.prover.ground;

import org.jspecify.annotations.NullMarked;
