/**
 * Runs one chosen {@link Schedule}, and writes down its {@link Steps}. Start with {@link
 * SteeredRunner}.
 *
 * <p>Of Lincheck it uses the instrumentation alone. Each thread's {@code ThreadListener} hears of
 * its accesses, and tells the {@code Conductor}, which decides whose turn it is. {@code Blocking}
 * stands in for monitors and parking.
 */
@NullMarked
package org.moveright.interleave.steered;

import org.jspecify.annotations.NullMarked;
