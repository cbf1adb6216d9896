package org.moveright.greenbst;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The cached map of §5.1: where each basic node of a GNode lies. All GNodes of one height share one
 * instance.
 *
 * <p>A basic node has two numbers. Its <em>slot</em> is its place in van Emde Boas order, with the
 * root at 0. Its <em>index</em> is its place from left to right, from 1; that is also the path to
 * its right edge, padded with zeros, by which §5.2 numbers the links.
 */
public final class VebLayout {
  static final int MIN_HEIGHT = 2;
  static final int MAX_HEIGHT = 16;

  private static final AtomicReferenceArray<VebLayout> BY_HEIGHT =
      new AtomicReferenceArray<>(MAX_HEIGHT + 1);

  private final int height;
  private final char[] slotOfIndex;
  private final char[] children;

  private VebLayout(int height) {
    this.height = height;
    int links = 1 << height;
    slotOfIndex = new char[links];
    place(links / 2, height, 0);
    children = new char[2 * links];
    for (int index = 2; index < links; index += 2) {
      int step = Integer.lowestOneBit(index) / 2;
      children[2 * slotOfIndex[index]] = slotOfIndex[index - step];
      children[2 * slotOfIndex[index] + 1] = slotOfIndex[index + step];
    }
  }

  /** Returns the layout of a complete binary tree with this many levels, from 2 to 16. */
  public static VebLayout ofHeight(int height) {
    if (height < MIN_HEIGHT || height > MAX_HEIGHT) {
      throw new IllegalArgumentException(
          "A GNode's height must be from " + MIN_HEIGHT + " to " + MAX_HEIGHT + ", not " + height);
    }
    if (BY_HEIGHT.get(height) == null) {
      BY_HEIGHT.compareAndSet(height, null, new VebLayout(height));
    }
    return BY_HEIGHT.get(height);
  }

  /** Lays out the top levels under {@code root}: their top half, then each bottom tree in turn. */
  private int place(int root, int levels, int slot) {
    if (levels == 1) {
      slotOfIndex[root] = (char) slot;
      return slot + 1;
    }
    int top = levels / 2;
    int next = place(root, top, slot);
    int reach = Integer.lowestOneBit(root);
    int step = reach >> top;
    for (int bottom = root - reach + step; bottom < root + reach; bottom += 2 * step) {
      next = place(bottom, levels - top, next);
    }
    return next;
  }

  /** Returns the number of levels. */
  public int height() {
    return height;
  }

  /** Returns the number of basic nodes. */
  public int capacity() {
    return (1 << height) - 1;
  }

  /** Returns the slot of the left (0) or right (1) child, or 0 on the last level. */
  public int child(int slot, int side) {
    return children[2 * slot + side];
  }

  /** Returns the slot of the basic node with this index. */
  public int slotOf(int index) {
    return slotOfIndex[index];
  }
}
