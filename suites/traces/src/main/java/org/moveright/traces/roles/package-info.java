/** Scenarios whose threads reach one tree in different ways: by a view, a scan or a repair. */
@NullMarked
package org.moveright.traces.roles;

import org.jspecify.annotations.NullMarked;
