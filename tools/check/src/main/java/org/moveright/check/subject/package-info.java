/** The class that is judged: how one is made, and how its methods are found. */
@NullMarked
package org.moveright.check.subject;

import org.jspecify.annotations.NullMarked;
