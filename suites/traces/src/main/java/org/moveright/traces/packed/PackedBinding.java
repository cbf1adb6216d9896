package org.moveright.traces.packed;

import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;
import static org.moveright.tla.value.Value.Atom.NIL;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.packed.LockFreePackedTree;
import org.moveright.tla.value.Value;

/** Either packed tree, as {@code TracePacked.tla} has it. The index is left out, as a hint. */
public final class PackedBinding implements Binding {
  private static final List<String> LOCK_STATES =
      List.of("free", "held", "frozen", "copying", "copied");

  private final Object tree;
  private final long maxKey;
  private final List<Object> arrays = new ArrayList<>();
  private final Map<Object, Value> cellNames = new HashMap<>();

  /** Every cell that each slot has held. A cell's place in the list is the spec's tag. */
  private final Map<Location, List<@Nullable Object>> histories = new HashMap<>();

  /** Binds a tree. Its present array is number 1, and every tag there is 0. */
  public PackedBinding(Object tree, long maxKey) {
    this.tree = tree;
    this.maxKey = maxKey;
  }

  @Override
  public Value nameOf(Object object) {
    Value known = cellNames.get(object);
    if (known != null) {
      return known;
    }
    return switch (object.getClass().getSimpleName()) {
      case "LockedArray", "MarkedArray" -> {
        if (!arrays.contains(object)) {
          arrays.add(object);
        }
        yield valueOf(arrays.indexOf(object) + 1);
      }
      case "Entry" -> {
        long key = Math.max(-1, Math.min(maxKey + 1, (Long) present(object, "key")));
        yield remembered(object, valueOf(key), field(object, "value"));
      }
      case "Mark" ->
          remembered(
              object,
              Value.string("mark"),
              field(object, "from"),
              field(object, "entry"),
              field(object, "to"),
              field(object, "arriving"));
      case "Frozen" ->
          remembered(object, Value.string("frozen"), Value.string("with"), field(object, "cell"));
      case "Vacancy" -> NIL;
      case "Resize" -> Value.string("a resize");
      default -> UNSET;
    };
  }

  private Value field(Object owner, String name) {
    return valueOf(read(owner, name));
  }

  private Value remembered(Object cell, Value... parts) {
    return cellNames.computeIfAbsent(cell, unused -> Value.tuple(parts));
  }

  @Override
  public Map<Location, Value> heap() {
    Map<Location, Value> heap = new LinkedHashMap<>();
    heap.put(new Location(Value.tuple(), "current"), field(tree, "current"));
    // The list grows as resizes are followed.
    for (int i = 0; i < arrays.size(); i++) {
      Object array = arrays.get(i);
      Value name = Value.tuple(nameOf(array));
      Object resize = referent(array, "resize");
      heap.put(new Location(name, "resizing"), valueOf(resize != null));
      heap.put(new Location(name, "counted"), finished(resize, "counted"));
      heap.put(new Location(name, "copied"), finished(resize, "copied"));
      if (resize != null) {
        valueOf(referent(resize, "next"));
      }
      if (tree instanceof LockFreePackedTree) {
        putCells(heap, array);
      } else {
        putSlots(heap, array);
        heap.put(new Location(name, "locks"), locks(array));
      }
    }
    return heap;
  }

  private static @Nullable Object referent(Object owner, String name) {
    return ((AtomicReference<?>) present(owner, name)).get();
  }

  private Location slot(Object array, int slot) {
    return new Location(Value.tuple(nameOf(array), valueOf(slot)), "cell");
  }

  private void putSlots(Map<Location, Value> heap, Object array) {
    Object[] slots = (Object[]) present(array, "slots");
    for (int i = 0; i < slots.length; i++) {
      heap.put(slot(array, i), valueOf(slots[i]));
    }
  }

  private void putCells(Map<Location, Value> heap, Object array) {
    Object[] cells = (Object[]) present(array, "cells");
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      boolean frozen = cell != null && cell.getClass().getSimpleName().equals("Frozen");
      Object thawed = cell != null && frozen ? read(cell, "cell") : cell;
      Location slot = slot(array, i);
      List<@Nullable Object> history = histories.computeIfAbsent(slot, unused -> new ArrayList<>());
      if (!history.contains(thawed)) {
        history.add(thawed);
      }
      Value tag = valueOf(history.indexOf(thawed));
      heap.put(slot, Value.record(Map.of("holds", valueOf(cell), "tag", tag)));
    }
  }

  private static Value locks(Object array) {
    var states = (AtomicIntegerArray) present(present(array, "locks"), "states");
    return new Value.Tuple(
        IntStream.range(0, states.length())
            .<Value>mapToObj(region -> Value.string(LOCK_STATES.get(states.get(region))))
            .toList());
  }

  /** Lists {@code <<region, number>>} for the leaves of a tree of sums that have their number. */
  private Value finished(@Nullable Object resize, String sums) {
    List<Value> pairs = new ArrayList<>();
    if (resize != null) {
      var nodes = (AtomicIntegerArray) present(present(resize, sums), "nodes");
      int regions = nodes.length() / 2;
      for (int region = 0; region < regions; region++) {
        if (nodes.get(regions + region) != 0) {
          pairs.add(Value.tuple(valueOf(region), valueOf(nodes.get(regions + region) - 1)));
        }
      }
    }
    return new Value.SetOf(pairs);
  }
}
