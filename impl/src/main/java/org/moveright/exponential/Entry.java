package org.moveright.exponential;

import org.jspecify.annotations.Nullable;

/** A key with its value. A removed key is dead: it has none, and stays until its vector goes. */
final class Entry extends Keyed {
  final @Nullable Object value;

  Entry(long key, @Nullable Object value) {
    super(key);
    this.value = value;
  }

  /** Returns the value if a slot held the entry of this key, or else null. */
  static @Nullable Object valueOf(@Nullable Keyed found, long key) {
    return found instanceof Entry entry && entry.key == key ? entry.value : null;
  }

  static boolean isDead(Keyed keyed) {
    return keyed instanceof Entry entry && entry.value == null;
  }
}
