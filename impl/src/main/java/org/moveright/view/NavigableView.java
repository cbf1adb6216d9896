package org.moveright.view;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.LongEntry;

/**
 * A range of a {@link ConcurrentLongMap}, in one direction. It keeps no entries. As in {@code
 * ConcurrentSkipListMap}, a null key or value throws {@link NullPointerException}, and a key that
 * is no {@code Long} throws {@link ClassCastException}.
 *
 * @param <V> the type of the values
 */
public final class NavigableView<V> extends AbstractMap<Long, V>
    implements ConcurrentNavigableMap<Long, V> {
  /**
   * Updates a key if its value is a given object. Comparing with {@code equals} would let a call
   * displace one object and return another.
   *
   * @param <V> the type of the values
   */
  @FunctionalInterface
  public interface Exchange<V> {
    /** Stores the value, or with null removes the key, and returns the value that it found. */
    @Nullable V ifSame(long key, V expected, @Nullable V value);
  }

  private final ConcurrentLongMap<V> tree;
  private final Exchange<V> exchange;
  private final Range range;
  private final boolean descending;

  private NavigableView(
      ConcurrentLongMap<V> tree, Exchange<V> exchange, Range range, boolean descending) {
    this.tree = tree;
    this.exchange = exchange;
    this.range = range;
    this.descending = descending;
  }

  /** Returns the ascending view of all keys. */
  public static <V> ConcurrentNavigableMap<Long, V> of(
      ConcurrentLongMap<V> tree, Exchange<V> exchange) {
    return new NavigableView<>(tree, exchange, Range.ALL, false);
  }

  @Override
  public @Nullable V get(Object key) {
    return range.contains((Long) key) ? tree.get((Long) key) : null;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public boolean containsValue(Object value) {
    return super.containsValue(requireNonNull(value));
  }

  @Override
  public @Nullable V put(Long key, V value) {
    return tree.put(range.require(key), value);
  }

  @Override
  public @Nullable V putIfAbsent(Long key, V value) {
    return tree.putIfAbsent(range.require(key), value);
  }

  @Override
  public @Nullable V remove(Object key) {
    return range.contains((Long) key) ? tree.remove((Long) key) : null;
  }

  @Override
  @SuppressWarnings("unchecked") // The tree only calls equals on it.
  public boolean remove(Object key, @Nullable Object value) {
    return range.contains((Long) key) && value != null && tree.remove((Long) key, (V) value);
  }

  @Override
  public boolean replace(Long key, V expected, V value) {
    return tree.replace(range.require(key), expected, value);
  }

  @Override
  public @Nullable V replace(Long key, V value) {
    requireNonNull(value);
    V current;
    do {
      current = tree.get(range.require(key));
    } while (current != null && exchange.ifSame(key, current, value) != current);
    return current;
  }

  @Override
  public int size() {
    long[] count = {0};
    if (range.equals(Range.ALL)) {
      count[0] = tree.size();
    } else {
      scanRange((key, value) -> count[0]++);
    }
    return (int) Math.min(count[0], Integer.MAX_VALUE);
  }

  @Override
  public boolean isEmpty() {
    return firstEntry() == null;
  }

  @Override
  public void clear() {
    scanRange((key, value) -> tree.remove(key));
  }

  @Override
  public void forEach(BiConsumer<? super Long, ? super V> action) {
    requireNonNull(action);
    if (descending) {
      entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
    } else {
      scanRange(action);
    }
  }

  private void scanRange(BiConsumer<? super Long, ? super V> action) {
    tree.scan(
        range.low(),
        range.high(),
        (key, value) -> {
          if (range.contains(key)) {
            action.accept(key, value);
          }
          return true;
        });
  }

  /** Returns the nearest entry of the range from a key, upwards or downwards. */
  private @Nullable Entry<Long, V> nearest(long key, boolean included, boolean up) {
    long edge = up ? range.low() : range.high();
    long start = up ? Math.max(key, edge) : Math.min(key, edge);
    if ((start == key && !included) || (start == edge && !range.contains(edge))) {
      if (start == (up ? Long.MAX_VALUE : Long.MIN_VALUE)) {
        return null;
      }
      start += up ? 1 : -1;
    }
    LongEntry<V> found = up ? tree.ceiling(start) : tree.floor(start);
    return found != null && range.contains(found.key())
        ? new SimpleImmutableEntry<>(found.key(), found.value())
        : null;
  }

  @Override
  public @Nullable Entry<Long, V> ceilingEntry(Long key) {
    return nearest(key, true, !descending);
  }

  @Override
  public @Nullable Entry<Long, V> higherEntry(Long key) {
    return nearest(key, false, !descending);
  }

  @Override
  public @Nullable Entry<Long, V> floorEntry(Long key) {
    return nearest(key, true, descending);
  }

  @Override
  public @Nullable Entry<Long, V> lowerEntry(Long key) {
    return nearest(key, false, descending);
  }

  @Override
  public @Nullable Entry<Long, V> firstEntry() {
    return ceilingEntry(descending ? Long.MAX_VALUE : Long.MIN_VALUE);
  }

  @Override
  public @Nullable Entry<Long, V> lastEntry() {
    return floorEntry(descending ? Long.MIN_VALUE : Long.MAX_VALUE);
  }

  @Override
  public @Nullable Entry<Long, V> pollFirstEntry() {
    Entry<Long, V> first;
    do {
      first = firstEntry();
    } while (first != null
        && exchange.ifSame(first.getKey(), first.getValue(), null) != first.getValue());
    return first;
  }

  @Override
  public @Nullable Entry<Long, V> pollLastEntry() {
    return descendingMap().pollFirstEntry();
  }

  @Override
  public @Nullable Long ceilingKey(Long key) {
    return keyOf(ceilingEntry(key));
  }

  @Override
  public @Nullable Long higherKey(Long key) {
    return keyOf(higherEntry(key));
  }

  @Override
  public @Nullable Long floorKey(Long key) {
    return keyOf(floorEntry(key));
  }

  @Override
  public @Nullable Long lowerKey(Long key) {
    return keyOf(lowerEntry(key));
  }

  @Override
  public Long firstKey() {
    return requireKey(firstEntry());
  }

  @Override
  public Long lastKey() {
    return requireKey(lastEntry());
  }

  static @Nullable Long keyOf(Map.@Nullable Entry<Long, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  private static Long requireKey(Map.@Nullable Entry<Long, ?> entry) {
    if (entry == null) {
      throw new NoSuchElementException("The map is empty");
    }
    return entry.getKey();
  }

  @Override
  public @Nullable Comparator<? super Long> comparator() {
    return descending ? Comparator.<Long>reverseOrder() : null;
  }

  @Override
  public ConcurrentNavigableMap<Long, V> descendingMap() {
    return new NavigableView<>(tree, exchange, range, !descending);
  }

  @Override
  public ConcurrentNavigableMap<Long, V> subMap(
      Long from, boolean fromIncluded, Long to, boolean toIncluded) {
    return within(
        descending
            ? range.between(to, toIncluded, from, fromIncluded)
            : range.between(from, fromIncluded, to, toIncluded));
  }

  @Override
  public ConcurrentNavigableMap<Long, V> subMap(Long from, Long to) {
    return subMap(from, true, to, false);
  }

  @Override
  public ConcurrentNavigableMap<Long, V> headMap(Long to, boolean included) {
    return within(descending ? range.from(to, included) : range.upTo(to, included));
  }

  @Override
  public ConcurrentNavigableMap<Long, V> headMap(Long to) {
    return headMap(to, false);
  }

  @Override
  public ConcurrentNavigableMap<Long, V> tailMap(Long from, boolean included) {
    return within(descending ? range.upTo(from, included) : range.from(from, included));
  }

  @Override
  public ConcurrentNavigableMap<Long, V> tailMap(Long from) {
    return tailMap(from, true);
  }

  private ConcurrentNavigableMap<Long, V> within(Range narrower) {
    return new NavigableView<>(tree, exchange, narrower, descending);
  }

  @Override
  public NavigableSet<Long> keySet() {
    return new KeySet<>(this);
  }

  @Override
  public NavigableSet<Long> navigableKeySet() {
    return keySet();
  }

  @Override
  public NavigableSet<Long> descendingKeySet() {
    return descendingMap().keySet();
  }

  @Override
  public Set<Entry<Long, V>> entrySet() {
    return new EntrySet<>(this);
  }

  @Override
  public Collection<V> values() {
    return new Values<>(this);
  }
}
