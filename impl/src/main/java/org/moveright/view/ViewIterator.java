package org.moveright.view;

import java.util.Iterator;
import java.util.Map.Entry;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps from each key to its neighbour, so it is as consistent as the neighbour queries are. */
final class ViewIterator<V, T> implements Iterator<T> {
  private final ConcurrentNavigableMap<Long, V> map;
  private final Function<Entry<Long, V>, T> element;
  private @Nullable Entry<Long, V> upcoming;
  private @Nullable Long removable;

  ViewIterator(ConcurrentNavigableMap<Long, V> map, Function<Entry<Long, V>, T> element) {
    this.map = map;
    this.element = element;
    upcoming = map.firstEntry();
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public T next() {
    Entry<Long, V> entry = upcoming;
    if (entry == null) {
      throw new NoSuchElementException();
    }
    removable = entry.getKey();
    upcoming = map.higherEntry(removable);
    return element.apply(entry);
  }

  @Override
  public void remove() {
    if (removable == null) {
      throw new IllegalStateException("remove() must follow next()");
    }
    map.remove(removable);
    removable = null;
  }

  /** A collection's default spliterator promises a size, and a stream throws if that changes. */
  static <T> Spliterator<T> unsized(Iterator<T> iterator, int traits) {
    return Spliterators.spliteratorUnknownSize(
        iterator, traits | Spliterator.CONCURRENT | Spliterator.ORDERED | Spliterator.NONNULL);
  }
}
