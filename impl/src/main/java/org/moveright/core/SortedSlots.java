package org.moveright.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Entries copied out of leaves and put in order, for a scan or for new leaves. */
public final class SortedSlots extends LeafReader {
  private long[] keys;
  private @Nullable Object[] values;
  private int size;

  /** Starts empty, with room for this many entries. It grows past that. */
  public SortedSlots(int room) {
    keys = new long[room];
    values = new Object[room];
  }

  /** An insertion sort, since a leaf is small and starts out sorted. */
  @Override
  void take(long key, @Nullable Object value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size + 1);
      values = Arrays.copyOf(values, 2 * size + 1);
    }
    int place = size++;
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      values[place] = values[place - 1];
    }
    keys[place] = key;
    values[place] = value;
  }

  @Override
  void forget() {
    size = 0;
  }

  /** Counts the entries. */
  public int size() {
    return size;
  }

  /** Returns the key of this rank. */
  public long key(int rank) {
    return keys[rank];
  }

  /** Returns the value of the key of this rank. */
  public @Nullable Object value(int rank) {
    return values[rank];
  }
}
