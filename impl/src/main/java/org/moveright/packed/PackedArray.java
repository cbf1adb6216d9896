package org.moveright.packed;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;

/**
 * One array of a tree, from its making to the resize that retires it. This class has the scans, and
 * the parts of a resize that are alike. A subclass says how a slot is read, and how threads take
 * turns to change it.
 */
abstract class PackedArray {
  /** What {@link #exchange} returns if it did nothing, and the call must search again. */
  static final Object AGAIN = new Object();

  private static final int MAX_LENGTH = 1 << 30;

  final Densities densities;
  final Work work;
  final int length;
  final int levels;
  final int regionShift;
  final Index index;
  final AtomicReference<@Nullable Resize> resize = new AtomicReference<>();

  /** The array is too large once the low sentinel has crossed half of the first active region. */
  private final int shrinkAt;

  /** Makes room for so many entries, the sentinels among them, and a fifth more. */
  PackedArray(Densities densities, Work work, int entries) {
    this.densities = densities;
    this.work = work;
    long active = densities.idealSlot(entries);
    if (active + active / 5 > MAX_LENGTH) {
      throw new IllegalStateException("A packed array has no room for " + entries + " entries");
    }
    length = Integer.highestOneBit((int) (active + active / 5) - 1) << 1;
    levels = Integer.numberOfTrailingZeros(length);
    regionShift = Integer.numberOfTrailingZeros(Integer.highestOneBit(levels));
    shrinkAt = (int) (active / 2);
    index = new Index(this);
  }

  /** Returns a slot's entry, as a search may rely on it. */
  abstract @Nullable Entry read(int slot);

  /** Reads a slot in which no mark can stand: a frozen one, or any of the tree with locks. */
  abstract @Nullable Entry peek(int slot);

  /** Reads any slot, for a plan or the index. It helps nobody, so the entry may have moved on. */
  abstract @Nullable Entry glance(int slot);

  /** Is the tree's exchange, given what {@link #floor} found, or returns {@link #AGAIN}. */
  abstract @Nullable Object exchange(
      Found near, long key, @Nullable Object expected, @Nullable Object value);

  /** Returns once no slot of a region can change any more. */
  abstract void freeze(int region);

  /** Makes an empty array of the same kind. */
  abstract PackedArray successor(int entries);

  /** Returns once a frozen region's entries are in the next array, from this rank on. */
  abstract void copy(int region, int rank, PackedArray next);

  /** Fills a slot of an array that is being made. */
  abstract void fill(int slot, Entry entry);

  /** Says whether a lock, a mark or a frozen slot is there, for inspection. */
  abstract boolean isInUse();

  final int regions() {
    return length >> regionShift;
  }

  /** Returns the entry of this key, or else the last one before it, which may be the sentinel. */
  final Found floor(long key) {
    int hint = index.hint(key); // Hint
    int from = hint;
    for (int back = index.slotsALeaf(); ; back *= 2) {
      Entry last = null;
      int at = from;
      for (int slot = from; slot < length; slot++) {
        Entry entry = read(slot);
        if (entry == null) {
          continue;
        }
        if (entry.isBeyond(key)) {
          break;
        }
        last = entry;
        at = slot;
        if (entry.valueOf(key) != null) {
          break;
        }
      }
      // Only an entry that is not beyond the key shows that the scan began far enough left.
      if (last != null) {
        index.confirm(hint, at);
        return new Found(at, last);
      }
      from = Math.max(0, from - back); // BackUp
    }
  }

  final <V> void scan(long first, long last, EntryVisitor<? super V> visitor) {
    long least = first;
    for (int slot = floor(first).slot(); slot < length; slot++) {
      Entry entry = read(slot);
      if (entry == null) {
        continue;
      }
      if (entry.isBeyond(last)) {
        return;
      }
      // A key that was moved past the scan is met again.
      V value = PackedMap.asValue(entry.value);
      if (value != null && entry.key >= least) {
        if (!visitor.visit(entry.key, value) || entry.key == last) { // Visit
          return;
        }
        least = entry.key + 1;
      }
    }
  }

  /** Follows a delete's rebalance, and starts a resize if that has left the array too large. */
  final void closed(Window window) {
    index.refresh(window.from(), window.end() - 1);
    if (window.first() > window.from() && window.first() >= shrinkAt) {
      startResize(Work.Kind.SHRINK);
    }
  }

  final void startResize(Work.Kind cause) {
    if (resize.get() == null && resize.compareAndSet(null, new Resize(this))) { // StartResize
      work.resized(cause);
    }
  }

  final int count(int region) {
    int entries = 0;
    for (int slot = region << regionShift; slot >> regionShift == region; slot++) {
      entries += peek(slot) == null ? 0 : 1;
    }
    return entries;
  }

  final void copyEntries(int region, int firstRank, PackedArray next) {
    int rank = firstRank;
    for (int slot = region << regionShift; slot >> regionShift == region; slot++) {
      Entry entry = peek(slot);
      if (entry != null) {
        next.place(rank++, entry);
      }
    }
  }

  /** Puts the entry of this rank into an array that is being made. */
  final void place(int rank, Entry entry) {
    int slot = (int) densities.idealSlot(rank);
    fill(slot, entry);
    index.set((int) densities.idealSlot(Math.max(0, rank - 1)), slot, entry.key);
  }
}
