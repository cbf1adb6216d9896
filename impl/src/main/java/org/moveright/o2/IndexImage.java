package org.moveright.o2;

import java.util.List;

/**
 * A copy of a subtree, for checks that judge its shape by themselves.
 *
 * @param weight 0 for red, 1 for black, and more for overweight
 * @param keys a leaf's keys, or a router's one key
 * @param children none for a leaf, or else the left and the right
 */
public record IndexImage(int weight, List<Long> keys, List<IndexImage> children) {}
