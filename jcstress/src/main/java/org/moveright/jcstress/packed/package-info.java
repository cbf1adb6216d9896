/** The race that is particular to the packed trees: a read against a move. */
@NullMarked
package org.moveright.jcstress.packed;

import org.jspecify.annotations.NullMarked;
