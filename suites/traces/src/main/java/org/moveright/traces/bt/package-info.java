/** How the BT-tree's objects are written in the terms of the elision spec. */
@NullMarked
package org.moveright.traces.bt;

import org.jspecify.annotations.NullMarked;
