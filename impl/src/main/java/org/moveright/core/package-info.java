/** What the trees share. It is for those who write a tree or a check, and not for its users. */
@NullMarked
package org.moveright.core;

import org.jspecify.annotations.NullMarked;
