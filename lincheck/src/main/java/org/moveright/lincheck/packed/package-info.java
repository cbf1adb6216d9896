/**
 * The races that only the packed-memory trees have: for the one-way rebalance, for the marks, and
 * for the cooperative resize.
 */
@NullMarked
package org.moveright.lincheck.packed;

import org.jspecify.annotations.NullMarked;
