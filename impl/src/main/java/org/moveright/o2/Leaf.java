package org.moveright.o2;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moveright.core.LeafReader;

/** A block of entries in the order of their keys. Whoever calls a method holds a lock on it. */
abstract sealed class Leaf extends Node permits HeapLeaf, PagedLeaf {
  int size;

  // The range of keys that are routed here. It is empty once the leaf has left the tree.
  long lowKey = Long.MIN_VALUE;
  long highKey = Long.MAX_VALUE;

  volatile @Nullable Leaf previous;
  volatile @Nullable Leaf next;

  /** Makes an empty leaf of the same kind. */
  abstract Leaf newLeaf();

  abstract long[] keys();

  abstract @Nullable Object value(int slot);

  abstract void setValue(int slot, @Nullable Object value);

  abstract void copyValues(int from, Leaf target, int at, int count);

  /**
   * Brings the entries into memory. Like {@link #announce} it may throw, so it precedes a change.
   */
  void load() {}

  /** Tells of an update that is about to be made. */
  void announce(long key, @Nullable Object value) {}

  /** Tells that the entries are no longer as they were loaded. */
  void changed() {}

  boolean isInTree() {
    return lowKey <= highKey;
  }

  boolean covers(long key) {
    return lowKey <= key && key <= highKey;
  }

  /** Returns the key's slot, or else the complement of the slot where it would go. */
  int search(long key) {
    load();
    return Arrays.binarySearch(keys(), 0, size, key);
  }

  @Nullable Object valueAt(int slot) {
    return slot < 0 ? null : value(slot); // FindValue
  }

  /** Inserts if the search missed, removes if the value is null, or else overwrites. */
  void store(int slot, long key, @Nullable Object value) {
    if (slot < 0) {
      copy(~slot, size, this, ~slot + 1);
      keys()[~slot] = key;
      setValue(~slot, value);
      size++;
    } else if (value == null) {
      copy(slot + 1, size, this, slot);
      truncate(size - 1);
    } else {
      setValue(slot, value);
    }
    changed(); // ChangeLeaf
  }

  /** Moves entries to or from the leaf on the right, until this one has so many. */
  void shareWith(Leaf right, int share) {
    int total = size + right.size;
    if (share < size) {
      right.copy(0, right.size, right, size - share);
      copy(share, size, right, 0);
    } else {
      right.copy(0, share - size, this, size);
      right.copy(share - size, right.size, right, 0);
    }
    truncate(share);
    right.truncate(total - share);
    changed();
    right.changed();
  }

  private void copy(int from, int to, Leaf target, int at) {
    System.arraycopy(keys(), from, target.keys(), at, to - from);
    copyValues(from, target, at, to - from);
  }

  private void truncate(int newSize) {
    for (int slot = newSize; slot < size; slot++) {
      setValue(slot, null);
    }
    size = newSize;
  }

  /** Makes this the leaf before that one. The caller holds this one's x-lock. */
  void linkTo(@Nullable Leaf after) {
    next = after;
    if (after != null) {
      after.previous = this;
    }
  }

  void showTo(LeafReader reader) {
    load();
    reader.begin(this, lowKey, highKey);
    for (int slot = 0; slot < size; slot++) {
      reader.show(keys()[slot], value(slot));
    }
  }
}
