/** Finds the statements that comments name as steps, and compiles a copy that reports them. */
@NullMarked
package org.moveright.conform.source;

import org.jspecify.annotations.NullMarked;
