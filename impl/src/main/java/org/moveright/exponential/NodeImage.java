package org.moveright.exponential;

import java.util.List;

/**
 * A copy of one node, for checks.
 *
 * @param level its height, which is 0 for a leaf
 * @param lowKey the least key that it owns
 * @param slots the length of its vector
 * @param keys the keys in its vector, dead ones included
 */
public record NodeImage(int level, long lowKey, int slots, List<Long> keys) {}
