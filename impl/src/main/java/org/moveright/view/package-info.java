/** The {@code ConcurrentNavigableMap} view that every tree shares. */
@NullMarked
package org.moveright.view;

import org.jspecify.annotations.NullMarked;
