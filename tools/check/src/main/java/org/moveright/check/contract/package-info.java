/** What each kind of class must supply, and what all kinds share. */
@NullMarked
package org.moveright.check.contract;

import org.jspecify.annotations.NullMarked;
