package org.moveright.view;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap.SimpleEntry;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A view's entries. Their {@code setValue} writes through, as {@code ConcurrentHashMap}'s does. */
final class EntrySet<V> extends AbstractSet<Entry<Long, V>> {
  private final ConcurrentNavigableMap<Long, V> map;

  EntrySet(ConcurrentNavigableMap<Long, V> map) {
    this.map = map;
  }

  @Override
  public Iterator<Entry<Long, V>> iterator() {
    return new ViewIterator<>(map, WriteThrough::new);
  }

  @Override
  public Spliterator<Entry<Long, V>> spliterator() {
    return ViewIterator.unsized(iterator(), Spliterator.DISTINCT);
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean isEmpty() {
    return map.isEmpty();
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public boolean contains(@Nullable Object other) {
    if (other instanceof Entry<?, ?> entry && entry.getKey() instanceof Long key) {
      V value = map.get(key);
      return value != null && value.equals(entry.getValue());
    }
    return false;
  }

  @Override
  public boolean remove(@Nullable Object other) {
    return other instanceof Entry<?, ?> entry
        && entry.getKey() instanceof Long key
        && map.remove(key, entry.getValue());
  }

  /** Spares a key whose value was replaced after the filter saw it. */
  @Override
  public boolean removeIf(Predicate<? super Entry<Long, V>> filter) {
    requireNonNull(filter);
    boolean removed = false;
    for (Entry<Long, V> entry : this) {
      removed |= filter.test(entry) && remove(entry);
    }
    return removed;
  }

  @SuppressWarnings("serial") // It belongs to a map that cannot be serialized.
  private final class WriteThrough extends SimpleEntry<Long, V> {
    WriteThrough(Entry<Long, V> entry) {
      super(entry);
    }

    @Override
    public V setValue(V value) {
      map.put(getKey(), value);
      return super.setValue(value);
    }
  }
}
