/**
 * The {@code jcstress} engine: two threads on real cores, under the real compilers.
 *
 * <p>Each test's outcome has two parts. The first is {@code overlap} if the answers prove that the
 * actors ran at the same time, and is the witness. The second says whether the tree behaved.
 *
 * <p>x86 keeps loads in order and stores in order, so there a missing fence shows only if the
 * compiler happens to exploit it. A pass says nothing of weaker hardware.
 */
@NullMarked
package org.moveright.jcstress;

import org.jspecify.annotations.NullMarked;
