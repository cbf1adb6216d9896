/** Locks: their operations, their judge and their scenarios. */
@NullMarked
package org.moveright.check.lock;

import org.jspecify.annotations.NullMarked;
