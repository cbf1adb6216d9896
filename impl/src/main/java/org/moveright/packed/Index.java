package org.moveright.packed;

import org.moveright.core.VebTree;

/**
 * The static search tree over an array. Each leaf stands for a few slots, and the key before a leaf
 * should be that of the first entry in or after them. Nothing but speed depends on it, so threads
 * read and write it with no lock and no fence.
 */
final class Index {
  /** A scan follows a reference for each entry that it passes, so leaves do not grow with lg N. */
  private static final int MAX_LEAF_SHIFT = 3;

  private final PackedArray array;
  private final int shift;
  private final long[] keys;

  Index(PackedArray array) {
    this.array = array;
    shift = Math.min(MAX_LEAF_SHIFT, array.regionShift);
    keys = VebTree.withLeaves(array.length >> shift);
  }

  int slotsALeaf() {
    return 1 << shift;
  }

  /** Returns the slot from which to scan for a key. */
  int hint(long key) {
    // The leaves beyond the high sentinel have the greatest key, and no search should go there.
    return VebTree.leafOf(keys, Math.min(key, Long.MAX_VALUE - 1)) << shift;
  }

  /** Mends the keys between a hint and the slot at which its search ended, if the hint misled. */
  void confirm(int hint, int slot) {
    if (hint >> shift != slot >> shift) {
      refresh(Math.min(hint, slot), Math.max(hint, slot));
    }
  }

  /** Rewrites the key of each leaf that begins after one slot, and not after another. */
  void refresh(int after, int last) {
    int done = after | (slotsALeaf() - 1);
    for (int slot = done + 1; done < last && slot < array.length; slot++) {
      Entry entry = array.glance(slot);
      if (entry != null) {
        set(done, slot, entry.key);
        slot |= slotsALeaf() - 1;
        done = slot;
      }
    }
  }

  /** Gives a key to each leaf that begins after one slot, and not after another. */
  void set(int after, int last, long key) {
    for (int leaf = (after >> shift) + 1; leaf <= last >> shift; leaf++) {
      keys[VebTree.placeBefore(keys, leaf)] = key;
    }
  }
}
