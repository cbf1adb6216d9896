package org.moveright.o2;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.moveright.StoreException;
import org.moveright.core.QueueLock;

/**
 * Holds a bounded number of leaves' entries, and evicts the least recently used that no thread has
 * locked. The clock ticks at each miss, so a hit takes no lock: it only stamps its leaf, and the
 * queue catches up with the stamps when it needs a victim.
 *
 * <p>Its lock comes after the nodes' locks, and guards the page file too.
 */
final class PageCache extends QueueLock {
  final PageFile pages;
  final Log log;
  private final int capacity;
  private final PriorityQueue<Stamped> queue = new PriorityQueue<>();
  private volatile long clock;
  private long evictions;

  /** Comparable, because Lincheck cannot look into a comparator that the JDK has made. */
  private record Stamped(PagedLeaf leaf, long stamp) implements Comparable<Stamped> {
    @Override
    public int compareTo(Stamped other) {
      return Long.compare(stamp, other.stamp);
    }
  }

  PageCache(PageFile pages, Log log, int capacity) {
    this.pages = pages;
    this.log = log;
    this.capacity = capacity;
  }

  long now() {
    return clock;
  }

  /** Brings in a leaf that the caller has locked. If this throws, no entry has changed. */
  void load(PagedLeaf leaf) {
    lock();
    try {
      if (leaf.isResident()) {
        return;
      }
      makeRoom();
      long[] keys = new long[pages.order];
      long[] values = new long[pages.order];
      if (!leaf.page.equals(Page.UNWRITTEN)) {
        pages.read(leaf.page, keys, values);
      }
      long tick = clock + 1;
      clock = tick;
      queue.add(new Stamped(leaf, tick));
      leaf.moveIn(keys, values);
    } catch (StoreException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } finally {
      unlock();
    }
  }

  /** Leaves the cache too full only if every leaf in it is locked. */
  private void makeRoom() {
    List<Stamped> passedOver = new ArrayList<>();
    try {
      while (!queue.isEmpty() && queue.size() + passedOver.size() >= capacity) {
        Stamped oldest = requireNonNull(queue.peek());
        long lastUse = oldest.leaf.lastUse;
        if (lastUse > oldest.stamp) {
          queue.remove();
          queue.add(new Stamped(oldest.leaf, lastUse));
        } else if (tryEvict(oldest.leaf)) {
          queue.remove();
        } else {
          passedOver.add(queue.remove());
        }
      }
    } finally {
      queue.addAll(passedOver);
    }
  }

  /** It must not wait, since the caller holds nodes that may be below this one. */
  private boolean tryEvict(PagedLeaf leaf) {
    if (!leaf.tryExclusive()) {
      return false;
    }
    try {
      write(leaf);
      leaf.moveOut(); // Evict
      evictions++;
      return true;
    } finally {
      leaf.unlock();
    }
  }

  private void write(PagedLeaf leaf) {
    if (leaf.dirty && leaf.isInTree()) {
      leaf.page = pages.write(leaf.page, leaf.keys, leaf.values, leaf.size);
    }
    leaf.dirty = false;
  }

  /** Writes a leaf if it is dirty, and returns its page. The caller holds its w-lock. */
  Page writeBack(PagedLeaf leaf) {
    lock();
    try {
      write(leaf);
      return leaf.page;
    } finally {
      unlock();
    }
  }

  /** Writes each dirty leaf that no update holds, one at a time, while updates go on. */
  void writeBackAll() {
    for (PagedLeaf leaf : residents()) {
      if (leaf.tryWriteLock()) {
        try {
          writeBack(leaf);
        } finally {
          leaf.unlock();
        }
      }
    }
  }

  List<PagedLeaf> residents() {
    lock();
    try {
      return queue.stream().map(Stamped::leaf).toList();
    } finally {
      unlock();
    }
  }

  long evictions() {
    return evictions;
  }
}
