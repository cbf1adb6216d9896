package org.moveright.check.subjects;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;

/** A hash set of immutable buckets. Updates share a lock, which a resize takes for itself. */
public class BucketSet<E> extends AbstractSet<E> {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final AtomicInteger count = new AtomicInteger();
  volatile AtomicReferenceArray<List<E>> table = emptyTable(4);

  private static <E> AtomicReferenceArray<List<E>> emptyTable(int length) {
    var buckets = new AtomicReferenceArray<List<E>>(length);
    for (int i = 0; i < length; i++) {
      buckets.set(i, List.of());
    }
    return buckets;
  }

  private static int index(Object item, AtomicReferenceArray<?> buckets) {
    return item.hashCode() & (buckets.length() - 1);
  }

  boolean replace(int index, List<E> before, List<E> after) {
    return table.compareAndSet(index, before, after);
  }

  private boolean update(Object item, Predicate<List<E>> change) {
    lock.readLock().lock();
    try {
      while (true) {
        int index = index(item, table);
        List<E> before = table.get(index);
        List<E> after = new ArrayList<>(before);
        if (!change.test(after)) {
          return false;
        }
        if (replace(index, before, after)) {
          count.addAndGet(after.size() - before.size());
          return true;
        }
      }
    } finally {
      lock.readLock().unlock();
    }
  }

  void resize() {
    lock.writeLock().lock();
    try {
      rehash();
    } finally {
      lock.writeLock().unlock();
    }
  }

  void rehash() {
    AtomicReferenceArray<List<E>> larger = emptyTable(2 * table.length());
    for (E item : items(table)) {
      List<E> bucket = new ArrayList<>(larger.get(index(item, larger)));
      bucket.add(item);
      larger.set(index(item, larger), bucket);
    }
    table = larger;
  }

  private List<E> items(AtomicReferenceArray<List<E>> buckets) {
    List<E> items = new ArrayList<>();
    for (int i = 0; i < buckets.length(); i++) {
      items.addAll(buckets.get(i));
    }
    return items;
  }

  @Override
  public boolean add(E item) {
    boolean added = update(item, bucket -> !bucket.contains(item) && bucket.add(item));
    if (count.get() > table.length()) {
      resize();
    }
    return added;
  }

  @Override
  public boolean remove(Object item) {
    return update(item, bucket -> bucket.remove(item));
  }

  @Override
  public boolean contains(Object item) {
    var buckets = table;
    return buckets.get(index(item, buckets)).contains(item);
  }

  @Override
  public int size() {
    lock.writeLock().lock();
    try {
      return count.get();
    } finally {
      lock.writeLock().unlock();
    }
  }

  @Override
  public Iterator<E> iterator() {
    return Cursor.over(items(table).iterator(), this::remove);
  }

  /** Resizes without the lock, so an add to a bucket that was already copied is lost. */
  public static class LostAddAtResize<E> extends BucketSet<E> {
    @Override
    void resize() {
      rehash();
    }
  }

  /** Replaces a bucket without a compare-and-set, so one of two updates to it is lost. */
  public static class BlindReplace<E> extends BucketSet<E> {
    @Override
    boolean replace(int index, List<E> before, List<E> after) {
      table.set(index, after);
      return true;
    }
  }
}
