/** The (a,b)-trees' own races: the double collect, and the elimination record. */
@NullMarked
package org.moveright.jcstress.abtree;

import org.jspecify.annotations.NullMarked;
