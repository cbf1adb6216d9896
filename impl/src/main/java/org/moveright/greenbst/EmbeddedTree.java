package org.moveright.greenbst;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moveright.core.VersionedNode;

/**
 * The sequential half of a GNode: a binary search tree without pointers.
 *
 * <p>No key is reserved to mean "empty". Keys are distinct, so an empty child repeats its parent's
 * key instead. The root is never empty: a new tree's zeros read as a deleted key 0.
 *
 * <p>Each key's link is at the key's {@linkplain VebLayout index}. In an inner GNode it is the
 * child on the key's right, and link 0 is the leftmost child. In a leaf it is the key's value, and
 * null is the mark of a deleted key.
 *
 * <p>The paper's last level holds a key only until the rebalance or split that it sets off, so that
 * level is not stored. The paper's H is {@code height + 1}, and its density of at most Γ = 0.5
 * means here that a subtree's keys fit in the stored levels.
 */
abstract class EmbeddedTree extends VersionedNode {
  final VebLayout layout;
  final long[] keys;
  final @Nullable Object[] links;

  /** The number of keys that are not marked. */
  int live;

  int rebalances;

  EmbeddedTree(VebLayout layout) {
    this.layout = layout;
    keys = new long[layout.capacity()];
    links = new Object[layout.capacity() + 1];
  }

  /**
   * Walks down to the empty place on the key's path (Figure 5, lines 18 to 32). Returns the bits of
   * the path, then a one, then zeros up to H bits. So it is odd on the paper's last level, and
   * otherwise twice the index of the empty place.
   */
  final int walk(long key) {
    int slot = 0;
    int path = 0;
    long here = keys[0];
    for (int bit = links.length >> 1; ; bit >>= 1) {
      // A branch beats arithmetic here: the processor guesses, and fetches the next lines early.
      if (key < here) {
        slot = layout.child(slot, 0);
      } else {
        slot = layout.child(slot, 1);
        path |= bit;
      }
      long below = keys[slot];
      if (bit == 1 || below == here) {
        return 2 * path + bit;
      }
      here = below;
    }
  }

  /** Returns the link that a walk ends at: that of the greatest key not above its own, or 0. */
  static int linkIndex(int walk) {
    return (walk & (walk - 1)) >> 1;
  }

  final long keyAt(int index) {
    return keys[layout.slotOf(index)];
  }

  private boolean holds(int index, long key) {
    return index != 0 && keyAt(index) == key;
  }

  /** Returns the key's value in a leaf, or null. */
  final @Nullable Object find(long key) {
    int index = linkIndex(walk(key));
    return holds(index, key) ? links[index] : null;
  }

  /** Says whether the key can be stored without a split. */
  final boolean hasRoomFor(long key) {
    return live < keys.length || find(key) != null;
  }

  /** Inserts, unmarks or overwrites the key, or with a null link marks it. There must be room. */
  final void store(long key, @Nullable Object link) {
    int walk = walk(key);
    int index = linkIndex(walk);
    if (holds(index, key)) {
      live += (link == null ? 0 : 1) - (links[index] == null ? 0 : 1);
      links[index] = link;
    } else if (link != null) {
      if (walk % 2 == 0) {
        occupy(walk / 2, key, link);
      } else {
        rebalance(index, key, link);
      }
      live++;
    }
  }

  /** §5.3: rebuilds the lowest subtree on the key's path that has room, without its marked keys. */
  private void rebalance(int path, long key, Object link) {
    int span = 2;
    while (countLive(path & -span, span) == span - 1) {
      span *= 2;
    }
    SortedEntries entries = entriesWith(path & -span, span, key, link);
    rebuild(path & -span, span, entries, 0, entries.size);
    rebalances++;
  }

  // A subtree is given by `base` and `span`: its indexes lie strictly between base and base + span.

  private int countLive(int base, int span) {
    int count = 0;
    for (int index = base + 1; index < base + span; index++) {
      count += links[index] == null ? 0 : 1;
    }
    return count;
  }

  /** Returns a subtree's unmarked entries together with one that it does not hold. */
  final SortedEntries entriesWith(int base, int span, long key, Object link) {
    SortedEntries entries = new SortedEntries(span);
    int split = linkIndex(walk(key)) + 1;
    copyLive(base + 1, split, entries);
    entries.add(key, link);
    copyLive(split, base + span, entries);
    return entries;
  }

  /** Appends the unmarked entries whose index is at least {@code from} and below {@code to}. */
  final void copyLive(int from, int to, SortedEntries into) {
    for (int index = from; index < to; index++) {
      Object link = links[index];
      if (link != null) {
        into.add(keyAt(index), link);
      }
    }
  }

  /** Replaces all keys with a balanced tree of some entries, at least one. Link 0 stays. */
  final void fill(SortedEntries entries, int from, int to) {
    rebuild(0, links.length, entries, from, to);
    live = to - from;
  }

  private void rebuild(int base, int span, SortedEntries entries, int from, int to) {
    Arrays.fill(links, base + 1, base + span, null);
    build(base + span / 2, entries, from, to);
  }

  private void build(int index, SortedEntries entries, int from, int to) {
    int middle = (from + to) >>> 1;
    int step = Integer.lowestOneBit(index) / 2;
    occupy(index, entries.keys[middle], entries.links[middle]);
    if (from < middle) {
      build(index - step, entries, from, middle);
    }
    if (middle + 1 < to) {
      build(index + step, entries, middle + 1, to);
    }
  }

  /** Makes a basic node with two empty children. */
  private void occupy(int index, long key, @Nullable Object link) {
    int slot = layout.slotOf(index);
    keys[slot] = key;
    links[index] = link;
    if (index % 2 == 0) {
      keys[layout.child(slot, 0)] = key;
      keys[layout.child(slot, 1)] = key;
    }
  }

  /** Returns the least index at which a key at or above this one can be. */
  final int indexFrom(long key) {
    int index = linkIndex(walk(key));
    return holds(index, key) ? index : index + 1;
  }

  /** Appends the unmarked entries from one key to another, both included. */
  final void copyBetween(long first, long last, SortedEntries into) {
    copyLive(indexFrom(first), linkIndex(walk(last)) + 1, into);
  }

  /** Returns the index of the least unmarked key at or above this one, or 0. */
  final int ceilingIndex(long key) {
    for (int index = live == 0 ? links.length : indexFrom(key); index < links.length; index++) {
      if (links[index] != null) {
        return index;
      }
    }
    return 0;
  }

  /** Returns the index of the greatest unmarked key at or below this one, or 0. */
  final int floorIndex(long key) {
    int index = live == 0 ? 0 : linkIndex(walk(key));
    while (index > 0 && links[index] == null) {
      index--;
    }
    return index;
  }
}
