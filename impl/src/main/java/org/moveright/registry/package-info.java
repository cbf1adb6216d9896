/** The list of trees, as the engines see it. Programs that only need a map use {@code Trees}. */
@NullMarked
package org.moveright.registry;

import org.jspecify.annotations.NullMarked;
