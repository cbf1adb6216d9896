package org.moveright.benchmarks.cache;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** What rewritten code calls as it touches memory. It is public for that code alone. */
public final class HeapAccesses {
  /** Takes each access, while {@link #record} runs. */
  interface Listener {
    void touch(Part part, long address, long bytes);
  }

  private static final Heap HEAP = new Heap();
  private static final IdentityHashMap<VarHandle, Integer> HANDLE_OFFSETS = new IdentityHashMap<>();
  private static @Nullable Listener listener;

  private HeapAccesses() {}

  /** Runs an operation, and reports what it touches. */
  static void record(Listener to, Runnable operation) {
    listener = to;
    try {
      operation.run();
    } finally {
      listener = null;
    }
  }

  /** A new object is written whole, since the JVM clears it. */
  static long allocate(Class<?> type) {
    long bytes = Layouts.sizeOf(type);
    long address = HEAP.allocate(bytes);
    if (listener != null) {
      listener.touch(Part.OBJECT, address, bytes);
    }
    return address;
  }

  /** An array or an atomic has been made, or is read or written whole. */
  public static void whole(Object object) {
    Heap.Extent extent = HEAP.extentOf(object);
    if (listener != null) {
      listener.touch(extent.part(), extent.address(), extent.bytes());
    }
  }

  /** A field is aligned to its size, so its first byte stands for it. */
  public static void field(@Nullable Object object, int offset) {
    if (listener == null || object == null) {
      return;
    }
    if (object instanceof Placed placed) {
      listener.touch(Part.OBJECT, placed.address + offset, 1);
    } else {
      Heap.Extent extent = HEAP.extentOf(object);
      listener.touch(extent.part(), extent.address() + offset, 1);
    }
  }

  /** A field that holds a key is read or written. */
  public static void keyField(@Nullable Object object, int offset) {
    if (listener != null && object instanceof Placed placed) {
      listener.touch(Part.KEY_FIELD, placed.address + offset, 1);
    } else {
      field(object, offset);
    }
  }

  /** {@code instanceof} reads the object's header. A caller's values lie outside the model. */
  public static void typeOf(@Nullable Object object) {
    if (object instanceof Placed) {
      field(object, Layouts.CLASS_WORD);
    }
  }

  /** A field is reached through a handle. */
  public static void handle(VarHandle handle, Object object) {
    if (listener != null) {
      field(object, HANDLE_OFFSETS.computeIfAbsent(handle, HeapAccesses::offsetBehind));
    }
  }

  private static int offsetBehind(VarHandle handle) {
    String field = handle.describeConstable().orElseThrow().constantName();
    return Layouts.offsetOf(handle.coordinateTypes().get(0).getName(), field);
  }

  /** An element is read or written, after the bounds check has read the array's length. */
  public static void element(Object array, int index) {
    range(array, index, index + 1);
  }

  /** The elements from one index up to another are read or written. */
  public static void range(Object array, int from, int to) {
    if (listener != null && from < to) {
      Heap.Extent extent = HEAP.extentOf(array);
      long each = extent.elementBytes();
      long first = extent.address() + Layouts.ARRAY_HEADER + from * each;
      listener.touch(extent.part(), extent.address() + Layouts.ARRAY_LENGTH, 1);
      listener.touch(extent.part(), first, (to - from) * each);
    }
  }

  /** {@link System#arraycopy} is called. */
  public static void copy(Object source, int from, Object target, int to, int length) {
    range(source, from, from + length);
    range(target, to, to + length);
  }

  /** {@link Arrays#copyOfRange} is called, whose range may go beyond the array. */
  public static void copyOfRange(Object array, int from, int to) {
    range(array, from, Math.min(to, Array.getLength(array)));
  }

  /** {@link Arrays#copyOf} is called. */
  public static void copyOf(Object array, int length) {
    copyOfRange(array, 0, length);
  }

  /** {@link Arrays#binarySearch(long[], int, int, long)} is called, which reads these elements. */
  public static void bisect(long[] sorted, int from, int to, long key) {
    int low = from;
    int high = to - 1;
    while (listener != null && low <= high) {
      int middle = (low + high) >>> 1;
      element(sorted, middle);
      if (sorted[middle] == key) {
        return;
      } else if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
  }

  /** Refuses to measure an operation that hands its work to code that is not rewritten. */
  public static void unseen(String method) {
    if (listener != null) {
      throw new IllegalStateException("The simulator cannot see what " + method + " touches");
    }
  }
}
