package org.moveright.exponential;

/** What a slot holds: an entry in a leaf, and a child above. One read gives it with its key. */
abstract sealed class Keyed permits Entry, Node {
  final long key;

  Keyed(long key) {
    this.key = key;
  }
}
