package org.moveright.core;

import org.jspecify.annotations.Nullable;

/** Takes what a query wants from one leaf, which shows it its entries in any order. */
public abstract class LeafReader {
  long first = Long.MIN_VALUE;
  long last = Long.MAX_VALUE;
  long lowKey;
  long highKey;
  private @Nullable Object leaf;

  LeafReader() {}

  /** Starts on a leaf whose range is these keys, and forgets the entries that were shown before. */
  public final void begin(Object leaf, long lowKey, long highKey) {
    this.leaf = leaf;
    this.lowKey = lowKey;
    this.highKey = highKey;
    forget();
  }

  /** Returns the leaf of the last {@link #begin}, for a tree whose leaves are linked. */
  public final @Nullable Object lastLeaf() {
    return leaf;
  }

  /** Says whether the last leaf lay wholly below this key. */
  public final boolean endedBefore(long key) {
    return highKey < key;
  }

  /** Shows one entry. A torn one does no harm, if {@link #begin} is called again. */
  public final void show(long key, @Nullable Object value) {
    if (first <= key && key <= last) {
      take(key, value);
    }
  }

  abstract void take(long key, @Nullable Object value);

  abstract void forget();
}
