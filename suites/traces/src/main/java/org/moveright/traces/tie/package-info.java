/** Has {@code conform}'s engine validate the trees' runs, and replay counterexamples on them. */
@NullMarked
package org.moveright.traces.tie;

import org.jspecify.annotations.NullMarked;
