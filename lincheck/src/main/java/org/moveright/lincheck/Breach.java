package org.moveright.lincheck;

import org.jspecify.annotations.Nullable;

/**
 * A way in which a history breaks the contract.
 *
 * @param property the name of what failed
 * @param culprit the call that shows it, or null
 * @param summary what happened, in a line
 * @param reason why that is wrong
 */
record Breach(String property, @Nullable Event culprit, String summary, String reason) {}
