/** What the scenarios of every kind are made with. */
@NullMarked
package org.moveright.check.generate;

import org.jspecify.annotations.NullMarked;
