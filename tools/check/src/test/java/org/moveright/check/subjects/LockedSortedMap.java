package org.moveright.check.subjects;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A sorted map under one lock, which its views share. Its iterators hold no lock between steps. */
public class LockedSortedMap<K, V> extends UpdatingMap<K, V>
    implements ConcurrentNavigableMap<K, V> {
  private final Object lock;
  final NavigableMap<K, V> tree;

  public LockedSortedMap() {
    this(new Object(), new TreeMap<>());
  }

  LockedSortedMap(Object lock, NavigableMap<K, V> tree) {
    this.lock = lock;
    this.tree = tree;
  }

  private <T> T locked(Supplier<T> action) {
    synchronized (lock) {
      return action.get();
    }
  }

  ConcurrentNavigableMap<K, V> view(Supplier<NavigableMap<K, V>> part) {
    return new LockedSortedMap<>(lock, locked(part));
  }

  @Override
  V update(K key, UnaryOperator<V> change) {
    synchronized (lock) {
      V old = tree.get(key);
      V value = change.apply(old);
      return value == null ? tree.remove(key) : tree.put(key, value);
    }
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return new Cursor<>(
        e -> e == null ? firstEntry() : higherEntry(e.getKey()), e -> remove(e.getKey()));
  }

  @Override
  public V get(Object key) {
    return locked(() -> tree.get(key));
  }

  @Override
  public boolean containsValue(Object value) {
    return locked(() -> tree.containsValue(value));
  }

  @Override
  public int size() {
    return locked(tree::size);
  }

  @Override
  public K firstKey() {
    return locked(tree::firstKey);
  }

  @Override
  public K lastKey() {
    return locked(tree::lastKey);
  }

  @Override
  public Entry<K, V> firstEntry() {
    return locked(tree::firstEntry);
  }

  @Override
  public Entry<K, V> lastEntry() {
    return locked(tree::lastEntry);
  }

  @Override
  public Entry<K, V> pollFirstEntry() {
    return locked(tree::pollFirstEntry);
  }

  @Override
  public Entry<K, V> pollLastEntry() {
    return locked(tree::pollLastEntry);
  }

  @Override
  public Entry<K, V> lowerEntry(K key) {
    return locked(() -> tree.lowerEntry(key));
  }

  @Override
  public Entry<K, V> floorEntry(K key) {
    return locked(() -> tree.floorEntry(key));
  }

  @Override
  public Entry<K, V> ceilingEntry(K key) {
    return locked(() -> tree.ceilingEntry(key));
  }

  @Override
  public Entry<K, V> higherEntry(K key) {
    return locked(() -> tree.higherEntry(key));
  }

  @Override
  public K lowerKey(K key) {
    return keySet().lower(key);
  }

  @Override
  public K floorKey(K key) {
    return keySet().floor(key);
  }

  @Override
  public K ceilingKey(K key) {
    return keySet().ceiling(key);
  }

  @Override
  public K higherKey(K key) {
    return keySet().higher(key);
  }

  @Override
  public Comparator<? super K> comparator() {
    return tree.comparator();
  }

  @Override
  public NavigableSet<K> keySet() {
    return new LockedSortedSet<>(lock, locked(tree::navigableKeySet));
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return keySet();
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return keySet().descendingSet();
  }

  @Override
  public ConcurrentNavigableMap<K, V> descendingMap() {
    return view(tree::descendingMap);
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(K from, boolean withFrom, K to, boolean withTo) {
    return view(() -> tree.subMap(from, withFrom, to, withTo));
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
    return view(() -> tree.headMap(to, inclusive));
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return view(() -> tree.tailMap(from, inclusive));
  }

  @Override
  public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public ConcurrentNavigableMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  /** Finds the first entry and removes it in two steps, so two threads can both take it. */
  public static class RacyPollFirstEntry<K, V> extends LockedSortedMap<K, V> {
    @Override
    public Entry<K, V> pollFirstEntry() {
      Entry<K, V> first = firstEntry();
      if (first != null) {
        remove(first.getKey());
      }
      return first;
    }
  }

  /** Finds the key and then its value in ceilingEntry, so a removal leaves an entry of null. */
  public static class TornCeilingEntry<K, V> extends LockedSortedMap<K, V> {
    @Override
    public Entry<K, V> ceilingEntry(K key) {
      K found = ceilingKey(key);
      return found == null ? null : new SimpleImmutableEntry<>(found, get(found));
    }
  }

  /** Gives each submap a lock of its own, so its updates race with those of the whole map. */
  public static class UnsharedViewLock<K, V> extends LockedSortedMap<K, V> {
    @Override
    ConcurrentNavigableMap<K, V> view(Supplier<NavigableMap<K, V>> part) {
      return new LockedSortedMap<>(new Object(), part.get());
    }
  }
}
