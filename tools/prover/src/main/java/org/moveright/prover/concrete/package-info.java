/**
 * Runs a spec for one choice of its constants, on the terms that the prover reads. It only guides
 * the search for lemmas: no verdict rests on it alone.
 */
@NullMarked
package org.moveright.prover.concrete;

import org.jspecify.annotations.NullMarked;
