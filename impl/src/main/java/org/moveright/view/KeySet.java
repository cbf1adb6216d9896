package org.moveright.view;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.NavigableSet;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jspecify.annotations.Nullable;

/** A view's keys. */
final class KeySet<V> extends AbstractSet<Long> implements NavigableSet<Long> {
  private final ConcurrentNavigableMap<Long, V> map;

  KeySet(ConcurrentNavigableMap<Long, V> map) {
    this.map = map;
  }

  @Override
  public Iterator<Long> iterator() {
    return new ViewIterator<>(map, Entry::getKey);
  }

  @Override
  public Iterator<Long> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public Spliterator<Long> spliterator() {
    // The batches of a parallel stream would claim the natural order, whatever the set's is.
    int sorted = comparator() == null ? Spliterator.SORTED : 0;
    return ViewIterator.unsized(iterator(), Spliterator.DISTINCT | sorted);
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
  public boolean contains(Object key) {
    return map.containsKey(key);
  }

  @Override
  public boolean remove(Object key) {
    return map.remove(key) != null;
  }

  @Override
  public @Nullable Comparator<? super Long> comparator() {
    return map.comparator();
  }

  @Override
  public Long first() {
    return map.firstKey();
  }

  @Override
  public Long last() {
    return map.lastKey();
  }

  @Override
  public @Nullable Long lower(Long key) {
    return map.lowerKey(key);
  }

  @Override
  public @Nullable Long floor(Long key) {
    return map.floorKey(key);
  }

  @Override
  public @Nullable Long ceiling(Long key) {
    return map.ceilingKey(key);
  }

  @Override
  public @Nullable Long higher(Long key) {
    return map.higherKey(key);
  }

  @Override
  public @Nullable Long pollFirst() {
    return NavigableView.keyOf(map.pollFirstEntry());
  }

  @Override
  public @Nullable Long pollLast() {
    return NavigableView.keyOf(map.pollLastEntry());
  }

  @Override
  public NavigableSet<Long> descendingSet() {
    return map.descendingKeySet();
  }

  @Override
  public NavigableSet<Long> subSet(Long from, boolean fromIncluded, Long to, boolean toIncluded) {
    return map.subMap(from, fromIncluded, to, toIncluded).keySet();
  }

  @Override
  public NavigableSet<Long> subSet(Long from, Long to) {
    return map.subMap(from, to).keySet();
  }

  @Override
  public NavigableSet<Long> headSet(Long to, boolean included) {
    return map.headMap(to, included).keySet();
  }

  @Override
  public NavigableSet<Long> headSet(Long to) {
    return map.headMap(to).keySet();
  }

  @Override
  public NavigableSet<Long> tailSet(Long from, boolean included) {
    return map.tailMap(from, included).keySet();
  }

  @Override
  public NavigableSet<Long> tailSet(Long from) {
    return map.tailMap(from).keySet();
  }
}
