/**
 * Proves that an invariant of a TLA+ spec is inductive, for constants of any size.
 *
 * <p>{@code Sany} parses, {@code Lowering} expands the definitions into {@code Term}s, and {@code
 * Problem} splits them into actions and conjuncts. {@code Translator} evaluates a term to a
 * symbolic {@code SymbolicValue}, whose leaves are Z3's. {@code Schedule} orders the questions, and
 * {@code BranchSolver} puts each to Z3 in two encodings, and believes only one answer from each:
 *
 * <ul>
 *   <li>In the general encoding every model of the spec is a model of the formula, so
 *       <em>unsat</em> is a proof. It lacks most of set theory's axioms, so <em>sat</em> shows
 *       nothing.
 *   <li>In a small encoding the unknown sets have a few members each, and every model of the
 *       formula is one of the spec. So <em>sat</em> is an example, and <em>unsat</em> shows
 *       nothing.
 * </ul>
 *
 * <p>No sort stands for a type. A symbol gets a shape only from a fact that the question itself
 * asserts, such as {@code x \in S} or {@code x' = e}. Without one it may be any value at all.
 *
 * <p>The search for lemmas is in {@code infer}, which uses {@code concrete} and {@code clauses}.
 */
@NullMarked
package org.moveright.prover;

import org.jspecify.annotations.NullMarked;
