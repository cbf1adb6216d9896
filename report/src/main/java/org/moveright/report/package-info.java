/** Turns the results of a run into a static site. */
@NullMarked
package org.moveright.report;

import org.jspecify.annotations.NullMarked;
