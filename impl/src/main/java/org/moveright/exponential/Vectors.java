package org.moveright.exponential;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node's vector is a bare array, so that a search touches one object less on each level. */
final class Vectors {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Keyed[].class);

  private Vectors() {}

  /** Returns a vector of these, with the least power of two of slots that leaves one empty. */
  static Keyed[] of(List<Keyed> entries) {
    return entries.toArray(new Keyed[2 * Integer.highestOneBit(Math.max(1, entries.size()))]);
  }

  /** Returns a new vector with what some slots hold, less the dead keys. */
  static Keyed[] copy(Keyed[] vector, int from, int to) {
    List<Keyed> kept = new ArrayList<>(to - from);
    for (int slot = from; slot < to; slot++) {
      if (!Entry.isDead(vector[slot])) {
        kept.add(vector[slot]);
      }
    }
    return of(kept);
  }

  /** Counts the slots in use. The caller holds the lock. */
  static int size(Keyed[] vector) {
    int size = vector.length;
    while (size > 0 && vector[size - 1] == null) {
      size--;
    }
    return size;
  }

  static @Nullable Keyed read(Keyed[] vector, int slot) {
    return (Keyed) SLOT.getVolatile(vector, slot);
  }

  /** Volatile, because an update takes effect here: later reads must not overtake it. */
  static void write(Keyed[] vector, int slot, Keyed entry) {
    SLOT.setVolatile(vector, slot, entry);
  }

  static void copyRight(Keyed[] vector, int slot) {
    SLOT.setRelease(vector, slot + 1, vector[slot]);
  }
}
