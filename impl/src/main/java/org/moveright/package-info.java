/** Concurrent ordered maps with {@code long} keys. Start at {@link org.moveright.Trees}. */
@NullMarked
package org.moveright;

import org.jspecify.annotations.NullMarked;
