package org.moveright.greenbst;

import org.jspecify.annotations.Nullable;

/** Keys with their links in ascending order, copied out of a GNode for one thread's use. */
final class SortedEntries {
  final long[] keys;
  final @Nullable Object[] links;
  int size;

  SortedEntries(int capacity) {
    keys = new long[capacity];
    links = new Object[capacity];
  }

  void add(long key, Object link) {
    keys[size] = key;
    links[size++] = link;
  }
}
