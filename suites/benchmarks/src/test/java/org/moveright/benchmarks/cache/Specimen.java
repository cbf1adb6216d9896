package org.moveright.benchmarks.cache;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;

/** Touches memory in each way that a tree does. */
public final class Specimen implements Consumer<String> {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Object[].class);
  private static final VarHandle COUNT;

  static {
    try {
      COUNT = MethodHandles.lookup().findVarHandle(Specimen.class, "count", long.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  record Pair(long key, Object value) {}

  private static long[] keys;
  private static Object[] slots;
  private static AtomicIntegerArray locks;
  private static Object pair;

  private volatile long count;

  @Override
  public void accept(String what) {
    switch (what) {
      case "allocate" -> allocate();
      case "element" -> keys[7] = keys[2];
      case "field" -> count = 1;
      case "field handle" -> COUNT.setVolatile(this, 1L);
      case "element handle" -> SLOT.compareAndSet(slots, 3, (Object) null, (Object) what);
      case "atomic array" -> locks.compareAndSet(2, 0, 1);
      case "copy" -> System.arraycopy(keys, 0, keys, 5, 4);
      case "type" -> slots = pair instanceof Pair ? slots : null;
      case "bisect" -> keys[0] = Arrays.binarySearch(keys, 2, 9, 1);
      case "sort" -> Arrays.sort(keys);
      case "list" -> slots = List.of(what).get(0).isEmpty() ? null : slots;
      default -> throw new IllegalArgumentException(what + count);
    }
  }

  private static void allocate() {
    keys = new long[10];
    slots = new Object[5];
    locks = new AtomicIntegerArray(4);
    pair = new Pair(1, "");
  }
}
