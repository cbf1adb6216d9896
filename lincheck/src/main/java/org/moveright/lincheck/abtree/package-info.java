/** The races that only the (a,b)-trees have: for a leaf's record, and for its queue lock. */
@NullMarked
package org.moveright.lincheck.abtree;

import org.jspecify.annotations.NullMarked;
