/** Sets recorded runs against a spec, by asking TLC's evaluator for the steps of each state. */
@NullMarked
package org.moveright.conform.spec;

import org.jspecify.annotations.NullMarked;
