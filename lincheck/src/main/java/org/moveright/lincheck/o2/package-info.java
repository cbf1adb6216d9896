/** Races of the O2-tree's rebalancer, and of updates whose sibling is not a leaf. */
@NullMarked
package org.moveright.lincheck.o2;

import org.jspecify.annotations.NullMarked;
