package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A concurrent map whose updates and views all rest on one atomic update of a key. */
public abstract class UpdatingMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
  /** Changes the key's value atomically, and returns the old one. Null stands for no value. */
  abstract V update(K key, UnaryOperator<V> change);

  abstract Iterator<Entry<K, V>> entries();

  boolean removeMatched(Entry<K, V> entry) {
    return remove(entry.getKey(), entry.getValue());
  }

  private boolean removeEntries(Predicate<? super Entry<K, V>> filter) {
    boolean removed = false;
    for (Entry<K, V> entry : entrySet()) {
      removed |= filter.test(entry) && removeMatched(entry);
    }
    return removed;
  }

  private <T> Iterator<T> each(Function<Entry<K, V>, T> part) {
    Iterator<Entry<K, V>> entries = entries();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public T next() {
        return part.apply(entries.next());
      }

      @Override
      public void remove() {
        entries.remove();
      }
    };
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public V put(K key, V value) {
    requireNonNull(value);
    return update(key, old -> value);
  }

  @Override
  public V putIfAbsent(K key, V value) {
    requireNonNull(value);
    return update(key, old -> old == null ? value : old);
  }

  @Override
  public V replace(K key, V value) {
    requireNonNull(value);
    return update(key, old -> old == null ? null : value);
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    requireNonNull(value);
    return expected.equals(update(key, old -> expected.equals(old) ? value : old));
  }

  @SuppressWarnings("unchecked")
  @Override
  public V remove(Object key) {
    return update((K) key, old -> null);
  }

  @SuppressWarnings("unchecked")
  @Override
  public boolean remove(Object key, Object value) {
    return value.equals(update((K) key, old -> value.equals(old) ? null : old));
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<K, V>> iterator() {
        return entries();
      }

      @Override
      public int size() {
        return UpdatingMap.this.size();
      }

      @Override
      public boolean contains(Object o) {
        return o instanceof Entry<?, ?> e && e.getValue().equals(get(e.getKey()));
      }

      @Override
      public boolean remove(Object o) {
        return o instanceof Entry<?, ?> e && UpdatingMap.this.remove(e.getKey(), e.getValue());
      }

      @Override
      public boolean removeIf(Predicate<? super Entry<K, V>> filter) {
        return removeEntries(filter);
      }
    };
  }

  @Override
  public Set<K> keySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<K> iterator() {
        return each(Entry::getKey);
      }

      @Override
      public int size() {
        return UpdatingMap.this.size();
      }

      @Override
      public boolean contains(Object key) {
        return containsKey(key);
      }

      @Override
      public boolean remove(Object key) {
        return UpdatingMap.this.remove(key) != null;
      }
    };
  }

  @Override
  public Collection<V> values() {
    return new AbstractCollection<>() {
      @Override
      public Iterator<V> iterator() {
        return each(Entry::getValue);
      }

      @Override
      public int size() {
        return UpdatingMap.this.size();
      }

      @Override
      public boolean remove(Object value) {
        throw new UnsupportedOperationException();
      }

      @Override
      public boolean removeIf(Predicate<? super V> filter) {
        return removeEntries(entry -> filter.test(entry.getValue()));
      }
    };
  }
}
