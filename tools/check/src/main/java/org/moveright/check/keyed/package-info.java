/** Maps and sets: their operations, their judge and their scenarios. */
@NullMarked
package org.moveright.check.keyed;

import org.jspecify.annotations.NullMarked;
