/** How the exponential tree's objects are written in the terms of its step spec. */
@NullMarked
package org.moveright.spec.trace.exponential;

import org.jspecify.annotations.NullMarked;
