package org.moveright.o2;

import org.jspecify.annotations.Nullable;

/** A leaf that is always in memory. */
final class HeapLeaf extends Leaf {
  final long[] keys;
  final @Nullable Object[] values;

  HeapLeaf(int order) {
    keys = new long[order];
    values = new Object[order];
  }

  @Override
  Leaf newLeaf() {
    return new HeapLeaf(keys.length);
  }

  @Override
  long[] keys() {
    return keys;
  }

  @Override
  @Nullable Object value(int slot) {
    return values[slot];
  }

  @Override
  void setValue(int slot, @Nullable Object value) {
    values[slot] = value;
  }

  @Override
  void copyValues(int from, Leaf target, int at, int count) {
    System.arraycopy(values, from, ((HeapLeaf) target).values, at, count);
  }
}
