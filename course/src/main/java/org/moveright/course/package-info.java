/** Hands out the course's exercises, and marks them with the engines. */
@NullMarked
package org.moveright.course;

import org.jspecify.annotations.NullMarked;
