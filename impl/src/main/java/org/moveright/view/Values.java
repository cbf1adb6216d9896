package org.moveright.view;

import static java.util.Objects.requireNonNull;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Predicate;

/** A view's values, in the order of their keys. */
final class Values<V> extends AbstractCollection<V> {
  private final ConcurrentNavigableMap<Long, V> map;

  Values(ConcurrentNavigableMap<Long, V> map) {
    this.map = map;
  }

  @Override
  public Iterator<V> iterator() {
    return new ViewIterator<>(map, Entry::getValue);
  }

  @Override
  public Spliterator<V> spliterator() {
    return ViewIterator.unsized(iterator(), 0);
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
  public boolean removeIf(Predicate<? super V> filter) {
    requireNonNull(filter);
    return map.entrySet().removeIf(entry -> filter.test(entry.getValue()));
  }
}
