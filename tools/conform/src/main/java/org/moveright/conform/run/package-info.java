/** Runs threads one step at a time, records the steps, and watches what each accesses. */
@NullMarked
package org.moveright.conform.run;

import org.jspecify.annotations.NullMarked;
