package org.moveright;

import java.util.concurrent.ConcurrentNavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * An ordered map from {@code long} keys that any number of threads may use at once.
 *
 * <p>Every {@code long} is a key. Null is never a value: a method that is given one throws {@link
 * NullPointerException} and changes nothing.
 *
 * <p>Operations on one key are linearizable. {@link #scan}, {@link #ceiling}, {@link #floor} and
 * the iterators of {@link #asMap} are weakly consistent: keys come in order and once each, every
 * key that is present throughout the call is seen, and no key that is absent throughout is.
 *
 * @param <V> the type of the values
 */
public interface ConcurrentLongMap<V> {
  /** Returns the key's value, or null if it has none. */
  @Nullable V get(long key);

  /** Gives the key this value, and returns the value that it had, or null. */
  @Nullable V put(long key, V value);

  /** Gives the key this value if it has none, and returns the value that it had, or null. */
  @Nullable V putIfAbsent(long key, V value);

  /** Removes the key, and returns the value that it had, or null. */
  @Nullable V remove(long key);

  /** Removes the key if its value equals {@code expected}, and says whether it did. */
  boolean remove(long key, V expected);

  /** Gives the key this value if its value equals {@code expected}, and says whether it did. */
  boolean replace(long key, V expected, V value);

  /**
   * Counts the keys that a {@link #scan} could see, and may take linear time. It is exact when no
   * update runs.
   */
  long size();

  /** Returns the entry with the least key at or above this one, or null. */
  @Nullable LongEntry<V> ceiling(long key);

  /** Returns the entry with the greatest key at or below this one, or null. */
  @Nullable LongEntry<V> floor(long key);

  /**
   * Shows the visitor the entries from {@code first} to {@code last}, both included, in ascending
   * order, until it returns false. The visitor runs under no lock, and may use the map.
   */
  void scan(long first, long last, EntryVisitor<? super V> visitor);

  /** Returns a live view: a change to either is a change to both. */
  ConcurrentNavigableMap<Long, V> asMap();
}
