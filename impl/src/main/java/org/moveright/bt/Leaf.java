package org.moveright.bt;

import org.jspecify.annotations.Nullable;
import org.moveright.core.LeafReader;
import org.moveright.core.SortedSlots;

/**
 * Listing 3's unordered pairs. Every long is a key, so it is a null value that marks a free slot.
 */
final class Leaf extends Node {
  static final int ABSENT = -1;

  final long[] keys;
  final @Nullable Object[] values;
  private int size;

  Leaf(int capacity) {
    keys = new long[capacity];
    values = new Object[capacity];
  }

  /** Takes the entries of these ranks. */
  Leaf(int capacity, SortedSlots entries, int from, int to) {
    this(capacity);
    size = to - from;
    for (int slot = 0; slot < size; slot++) {
      keys[slot] = entries.key(from + slot);
      values[slot] = entries.value(from + slot);
    }
  }

  @Override
  int size() {
    return size;
  }

  /** Returns the key's slot, or {@link #ABSENT}. */
  int slotOf(long key) {
    for (int slot = 0; slot < keys.length; slot++) {
      if (keys[slot] == key && values[slot] != null) {
        return slot;
      }
    }
    return ABSENT;
  }

  @Nullable Object valueAt(int slot) {
    return slot == ABSENT ? null : values[slot];
  }

  /** Inserts if the slot is {@link #ABSENT}, removes if the value is null, or else overwrites. */
  void store(int slot, long key, @Nullable Object value) {
    if (slot == ABSENT) {
      int free = freeSlot();
      keys[free] = key;
      values[free] = value;
      size++;
    } else {
      values[slot] = value;
      size -= value == null ? 1 : 0;
    }
  }

  private int freeSlot() {
    int slot = 0;
    while (values[slot] != null) {
      slot++;
    }
    return slot;
  }

  void showTo(LeafReader reader) {
    for (int slot = 0; slot < keys.length; slot++) {
      Object value = values[slot];
      if (value != null) {
        reader.show(keys[slot], value);
      }
    }
  }
}
