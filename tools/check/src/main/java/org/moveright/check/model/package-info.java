/** Classes that are held to a model class, or to themselves on one thread. */
@NullMarked
package org.moveright.check.model;

import org.jspecify.annotations.NullMarked;
