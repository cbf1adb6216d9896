package org.moveright.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;

/**
 * Builds the queries that span leaves on one primitive, {@link #readLeaf}. Each reads a leaf as it
 * was at one instant, and goes on from the first key beyond that leaf's range. So no key is seen
 * twice or passed over, however the leaves change in between.
 *
 * @param <V> the type of the values
 */
public abstract class LeafByLeafMap<V> extends AbstractLongMap<V> {
  private static final int SCAN_ROOM = 32;

  /** For subclasses. */
  protected LeafByLeafMap() {}

  /** Shows the reader the range and the entries that this key's leaf had at one instant. */
  protected abstract void readLeaf(long key, LeafReader reader);

  @Override
  public final long size() {
    Count count = new Count();
    long size = 0;
    do {
      readLeaf(count.first, count);
      size += count.entries;
    } while (goUp(count));
    return size;
  }

  @Override
  public final @Nullable LongEntry<V> ceiling(long key) {
    Nearest nearest = new Nearest(true);
    nearest.first = key;
    do {
      readLeaf(nearest.first, nearest);
    } while (nearest.value == null && goUp(nearest));
    return nearest.entry();
  }

  @Override
  public final @Nullable LongEntry<V> floor(long key) {
    Nearest nearest = new Nearest(false);
    nearest.last = key;
    do {
      readLeaf(nearest.last, nearest);
    } while (nearest.value == null && goDown(nearest));
    return nearest.entry();
  }

  @Override
  public final void scan(long first, long last, EntryVisitor<? super V> visitor) {
    requireNonNull(visitor, "visitor");
    SortedSlots batch = new SortedSlots(SCAN_ROOM);
    batch.first = first;
    batch.last = last;
    do {
      readLeaf(batch.first, batch);
      for (int i = 0; i < batch.size(); i++) {
        V value = asValue(batch.value(i));
        if (!visitor.visit(batch.key(i), requireNonNull(value))) {
          return;
        }
      }
    } while (goUp(batch));
  }

  private static boolean goUp(LeafReader reader) {
    if (reader.highKey >= reader.last) {
      return false;
    }
    reader.first = reader.highKey + 1;
    return true;
  }

  private static boolean goDown(LeafReader reader) {
    if (reader.lowKey <= reader.first) {
      return false;
    }
    reader.last = reader.lowKey - 1;
    return true;
  }

  private static final class Count extends LeafReader {
    int entries;

    @Override
    void take(long key, @Nullable Object value) {
      entries++;
    }

    @Override
    void forget() {
      entries = 0;
    }
  }

  private static final class Nearest extends LeafReader {
    final boolean least;
    long key;
    @Nullable Object value;

    Nearest(boolean least) {
      this.least = least;
    }

    @Override
    void take(long key, @Nullable Object value) {
      if (this.value == null || (key < this.key) == least) {
        this.key = key;
        this.value = value;
      }
    }

    @Override
    void forget() {
      value = null;
    }

    <V> @Nullable LongEntry<V> entry() {
      V found = asValue(value);
      return found == null ? null : new LongEntry<>(key, found);
    }
  }
}
