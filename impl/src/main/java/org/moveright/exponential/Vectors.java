package org.moveright.exponential;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** A node's vector is a bare array, so that a search touches one object less on each level. */
final class Vectors {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Keyed[].class);

  private Vectors() {}

  /** Returns an empty vector whose length is the least power of two above this size, and 1. */
  static Keyed[] withRoomBeyond(int size) {
    return new Keyed[2 * Integer.highestOneBit(Math.max(1, size))];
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
