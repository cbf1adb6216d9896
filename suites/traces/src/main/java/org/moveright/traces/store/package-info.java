/** Ties the three stores to the persistence protocol's step specs, through crashes. */
@NullMarked
package org.moveright.traces.store;

import org.jspecify.annotations.NullMarked;
