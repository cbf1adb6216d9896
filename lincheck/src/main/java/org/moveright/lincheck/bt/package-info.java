/** Races of the BT-tree's speculations with each other, and with a holder of its real lock. */
@NullMarked
package org.moveright.lincheck.bt;

import org.jspecify.annotations.NullMarked;
