/**
 * Ties a class to a TLA+ spec. The package {@code source} makes a copy of the Java in which each
 * named statement reports itself, {@code run} records runs of that copy, and {@code spec} has TLC
 * say whether each is a behaviour of the spec. The last two work in child JVMs.
 */
@NullMarked
package org.moveright.conform;

import org.jspecify.annotations.NullMarked;
