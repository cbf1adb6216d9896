package org.moveright.check.subjects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.UnaryOperator;

/** A hash map whose writers share one monitor, and whose readers read immutable buckets. */
public class BucketMap<K, V> extends UpdatingMap<K, V> {
  volatile AtomicReferenceArray<Map<K, V>> table = new AtomicReferenceArray<>(4);
  private int count;

  static <K, V> Map<K, V> bucket(AtomicReferenceArray<Map<K, V>> buckets, int hash) {
    Map<K, V> bucket = buckets.get(hash & (buckets.length() - 1));
    return bucket == null ? Collections.emptyMap() : bucket;
  }

  private static <K, V> void store(AtomicReferenceArray<Map<K, V>> buckets, K key, V value) {
    Map<K, V> copy = new HashMap<>(bucket(buckets, key.hashCode()));
    copy.compute(key, (k, old) -> value);
    buckets.set(key.hashCode() & (buckets.length() - 1), Collections.unmodifiableMap(copy));
  }

  List<Entry<K, V>> collect() {
    var buckets = table;
    List<Entry<K, V>> entries = new ArrayList<>();
    for (int i = 0; i < buckets.length(); i++) {
      entries.addAll(bucket(buckets, i).entrySet());
    }
    return entries;
  }

  @Override
  synchronized V update(K key, UnaryOperator<V> change) {
    V old = get(key);
    V value = change.apply(old);
    store(table, key, value);
    count += (value == null ? 0 : 1) - (old == null ? 0 : 1);
    if (count > table.length()) {
      var larger = new AtomicReferenceArray<Map<K, V>>(2 * table.length());
      collect().forEach(entry -> store(larger, entry.getKey(), entry.getValue()));
      table = larger;
    }
    return old;
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return Cursor.over(collect().iterator(), entry -> remove(entry.getKey()));
  }

  @Override
  public V get(Object key) {
    return bucket(table, key.hashCode()).get(key);
  }

  @Override
  public synchronized boolean containsValue(Object value) {
    return super.containsValue(value);
  }

  @Override
  public synchronized int size() {
    return count;
  }

  /** Removes by key alone in removeIf, and so drops a new value that the filter never saw. */
  public static class BlindRemoveIf<K, V> extends BucketMap<K, V> {
    @Override
    boolean removeMatched(Entry<K, V> entry) {
      return remove(entry.getKey()) != null;
    }
  }

  /** Reads the table anew for each bucket, so an iterator repeats a key that a resize moved. */
  public static class RepeatingIterator<K, V> extends BucketMap<K, V> {
    @Override
    List<Entry<K, V>> collect() {
      List<Entry<K, V>> entries = new ArrayList<>();
      for (int i = 0; i < table.length(); i++) {
        entries.addAll(bucket(table, i).entrySet());
      }
      return entries;
    }
  }
}
