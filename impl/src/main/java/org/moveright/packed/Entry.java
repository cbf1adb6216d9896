package org.moveright.packed;

import org.jspecify.annotations.Nullable;

/** A key with its value, so that one read gives both. The two sentinels have no value. */
final class Entry extends Cell {
  final long key;
  final @Nullable Object value;

  Entry(long key, @Nullable Object value) {
    this.key = key;
    this.value = value;
  }

  boolean isLowSentinel() {
    return value == null && key == Long.MIN_VALUE;
  }

  boolean isHighSentinel() {
    return value == null && key == Long.MAX_VALUE;
  }

  boolean isBeyond(long sought) {
    return key > sought || (key == sought && isHighSentinel());
  }

  /** Returns the value if this is the entry of that key, or else null. */
  @Nullable Object valueOf(long sought) {
    return key == sought ? value : null;
  }
}
