/** How the O2-tree's objects are written in the terms of the lock-coupling spec. */
@NullMarked
package org.moveright.traces.o2;

import org.jspecify.annotations.NullMarked;
