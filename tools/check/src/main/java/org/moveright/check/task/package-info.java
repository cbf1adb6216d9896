/** The work that touches the subject, and so runs in a child JVM. */
@NullMarked
package org.moveright.check.task;

import org.jspecify.annotations.NullMarked;
