/**
 * The language of the lemmas that are looked for: its atoms, and the search for a clause that tells
 * reachable states from a given one.
 */
@NullMarked
package org.moveright.prover.clauses;

import org.jspecify.annotations.NullMarked;
