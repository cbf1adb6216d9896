package org.moveright.packed;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;
import org.moveright.core.AbstractLongMap;

/**
 * What the two packed trees share: the calls, and the change from one array to the next.
 *
 * @param <V> the type of the values
 */
public abstract class PackedMap<V> extends AbstractLongMap<V> {
  static final int SENTINELS = 2;

  private static final VarHandle ARRAY;

  static {
    try {
      ARRAY = MethodHandles.lookup().findVarHandle(PackedMap.class, "current", PackedArray.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private volatile PackedArray current;

  PackedMap(PackedArray empty) {
    empty.place(0, new Entry(Long.MIN_VALUE, null));
    empty.place(1, new Entry(Long.MAX_VALUE, null));
    current = empty;
  }

  @Override
  public final @Nullable V get(long key) {
    PackedArray array = current; // ReadArray
    return asValue(array.floor(key).entry().valueOf(key));
  }

  @Override
  protected final @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value) {
    while (true) {
      PackedArray array = current; // ReadArray
      Found near = array.floor(key);
      Object old = near.entry().valueOf(key);
      if (changes(expected, old, value)) {
        old = array.exchange(near, key, expected, value);
        helpResize(array);
      }
      if (old != PackedArray.AGAIN) {
        return asValue(old);
      }
    }
  }

  private void helpResize(PackedArray array) {
    Resize resize = array.resize.get(); // ReadResize
    if (resize != null) {
      PackedArray next = resize.finish();
      ARRAY.compareAndSet(this, array, next); // Install
    }
  }

  @Override
  public final long size() {
    long[] size = {0};
    scan(Long.MIN_VALUE, Long.MAX_VALUE, (key, value) -> ++size[0] > 0);
    return size[0];
  }

  @Override
  public final @Nullable LongEntry<V> ceiling(long key) {
    List<LongEntry<V>> first = new ArrayList<>(1);
    scan(key, Long.MAX_VALUE, (found, value) -> !first.add(new LongEntry<>(found, value)));
    return first.isEmpty() ? null : first.get(0);
  }

  @Override
  public final @Nullable LongEntry<V> floor(long key) {
    PackedArray array = current; // ReadArray
    Entry entry = array.floor(key).entry();
    V value = asValue(entry.value);
    return value == null ? null : new LongEntry<>(entry.key, value);
  }

  @Override
  public final void scan(long first, long last, EntryVisitor<? super V> visitor) {
    PackedArray array = current; // ReadArray
    array.<V>scan(first, last, requireNonNull(visitor, "visitor"));
  }

  /** Counts the entries that rebalances have moved and resizes have copied. For checks. */
  public final long moves() {
    return current.work.moves.sum();
  }

  /** Copies out the array, while no operation runs. For checks. */
  public final ArrayImage image() {
    return new Inspection(current).image();
  }

  @Override
  public final List<String> structureFaults() {
    return new Inspection(current).faults();
  }

  @Override
  public final Map<String, Long> restructurings() {
    return current.work.tally.counts();
  }

  /** Counts the array's regions. */
  @Override
  public final long nodeCount() {
    return current.regions();
  }
}
