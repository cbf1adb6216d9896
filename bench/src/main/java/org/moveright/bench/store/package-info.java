/** The durable stores beside Berkeley DB JE and H2's MVStore, at matching durability. */
@NullMarked
package org.moveright.bench.store;

import org.jspecify.annotations.NullMarked;
