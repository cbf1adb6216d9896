/**
 * Finds the lemmas that make a property inductive.
 *
 * <p>{@code Samples} holds reachable states of a few small instances. {@code BreachFinder} asks Z3
 * for a step in one of those that breaks the property, or a lemma that it rests on. {@code
 * NearMisses} moves the state before that step towards reachable ones, and a {@code ClauseSearch}
 * finds a lemma that rules it out. If there is none, the state after is taken as good, and the
 * lemmas that it breaks go. Once no step is left, {@code LemmaModule} writes the lemmas as TLA+ and
 * the ordinary prover reads that text. If it finds a counterexample, its constants are one more
 * instance.
 *
 * <p>Nothing here is trusted with "holds": only the prover says that.
 */
@NullMarked
package org.moveright.prover.infer;

import org.jspecify.annotations.NullMarked;
