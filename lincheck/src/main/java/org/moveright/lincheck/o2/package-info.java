/** Races of the O2-tree's rebalancer, of updates whose sibling is not a leaf, and over links. */
@NullMarked
package org.moveright.lincheck.o2;

import org.jspecify.annotations.NullMarked;
