package org.moveright.o2;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.StoreException;
import org.moveright.core.QueueLock;
import org.moveright.store.NoRoomException;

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

  /** Dirty leaves that were due for eviction when the disk had no room. They are over the bound. */
  private final PriorityQueue<Stamped> stranded = new PriorityQueue<>();

  private volatile long clock;
  private long evictions;

  /** Comparable, because Lincheck cannot look into a comparator that the JDK has made. */
  private record Stamped(PagedLeaf leaf, long stamp) implements Comparable<Stamped> {
    @Override
    public int compareTo(Stamped other) {
      return Long.compare(stamp, other.stamp);
    }
  }

  /** The arrays for one page. Past a leaf's size they hold what earlier leaves left. */
  private static final class Frame {
    final long[] keys;
    final long[] values;

    Frame(long[] keys, long[] values) {
      this.keys = keys;
      this.values = values;
    }

    Frame(int order) {
      this(new long[order], new long[order]);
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
      Frame frame = makeRoom();
      if (!leaf.page.equals(Page.UNWRITTEN)) {
        pages.read(leaf.page, frame.keys, frame.values);
      }
      long tick = clock + 1;
      clock = tick;
      queue.add(new Stamped(leaf, tick));
      leaf.moveIn(frame.keys, frame.values);
    } catch (StoreException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } finally {
      unlock();
    }
  }

  /**
   * Returns the arrays of a leaf that it has evicted, or else new ones. It leaves the cache too
   * full only if every leaf in it is locked, or cannot be written.
   */
  private Frame makeRoom() {
    Frame freed = null;
    List<Stamped> passedOver = new ArrayList<>();
    try {
      while (!queue.isEmpty() && queue.size() + passedOver.size() >= capacity) {
        Stamped oldest = requireNonNull(queue.peek());
        long lastUse = oldest.leaf.lastUse;
        if (lastUse > oldest.stamp) {
          queue.remove();
          queue.add(new Stamped(oldest.leaf, lastUse));
        } else {
          try {
            Frame frame = tryEvict(oldest.leaf);
            if (frame == null) {
              passedOver.add(oldest);
            } else {
              freed = frame;
            }
          } catch (NoRoomException full) {
            stranded.add(oldest);
          }
          queue.remove();
        }
      }
    } finally {
      queue.addAll(passedOver);
    }
    return freed != null ? freed : new Frame(pages.order);
  }

  /** It must not wait, since the caller holds nodes that may be below this one. */
  private @Nullable Frame tryEvict(PagedLeaf leaf) {
    if (!leaf.tryExclusive()) {
      return null;
    }
    try {
      write(leaf);
      Frame frame = new Frame(leaf.keys, leaf.values);
      leaf.moveOut(); // Evict
      evictions++;
      return frame;
    } finally {
      leaf.unlock();
    }
  }

  private void write(PagedLeaf leaf) {
    if (leaf.dirty && leaf.isInTree()) {
      leaf.writtenTo(pages.write(leaf.page, leaf.keys, leaf.values, leaf.size)); // WritePage
    }
    leaf.dirty = false;
  }

  /** Grows the file to {@link PageFile#lengthFor}. If that throws, nothing has changed. */
  void reserve(int shares, int headroom) {
    if (pages.lengthFor(shares, headroom) > pages.file.length()) {
      lock();
      try {
        long length = pages.lengthFor(shares, headroom);
        if (length > pages.file.length()) {
          pages.file.grow(length);
          requeueStranded();
        }
      } finally {
        unlock();
      }
    }
  }

  /** Evicts them, now that there is room. The caller holds the lock. */
  void requeueStranded() {
    if (!stranded.isEmpty()) {
      queue.addAll(stranded);
      stranded.clear();
      makeRoom();
    }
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
      return Stream.concat(queue.stream(), stranded.stream()).map(Stamped::leaf).toList();
    } finally {
      unlock();
    }
  }

  long evictions() {
    return evictions;
  }
}
