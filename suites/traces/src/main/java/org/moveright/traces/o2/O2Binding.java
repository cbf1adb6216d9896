package org.moveright.traces.o2;

import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.tla.value.Value;

/** The O2-tree, as {@code LockCoupling.tla} has it. */
final class O2Binding implements Binding {
  private static final List<Value> MODES =
      List.of(Value.Atom.NIL, Value.string("w"), Value.string("x"));

  private final Object header;
  private final long maxKey;
  private final List<Object> nodes = new ArrayList<>();
  private final IdentityHashMap<Object, Value> names = new IdentityHashMap<>();

  /** The value of each node's fields so far. To build them all anew would take most of a run. */
  private final Map<List<@Nullable Object>, Value> known = new HashMap<>();

  private int leaves;
  private int routers = 1;
  private boolean hasStarted;

  O2Binding(Object tree, long maxKey) {
    this.maxKey = maxKey;
    header = present(tree, "header");
    nodes.add(header);
    names.put(header, Value.string("header"));
    heap();
    hasStarted = true;
  }

  private static boolean isLeaf(Object node) {
    return node.getClass().getSimpleName().endsWith("Leaf");
  }

  /** The spec names a new node for how many of its kind there were before it. */
  @Override
  public Value nameOf(Object node) {
    return names.computeIfAbsent(
        node,
        unused -> {
          nodes.add(node);
          return Value.string(
              isLeaf(node)
                  ? (hasStarted ? "newLeaf" : "leaf") + leaves++
                  : (hasStarted ? "newRouter" : "router") + routers++);
        });
  }

  @Override
  public Map<Location, Value> heap() {
    Map<Location, Value> heap = new LinkedHashMap<>(4 * nodes.size());
    // The list grows as links are followed.
    for (int i = 0; i < nodes.size(); i++) {
      Object node = nodes.get(i);
      Value name = nameOf(node);
      heap.put(new Location(name, "mode"), MODES.get((Integer) present(node, "mode")));
      heap.put(new Location(name, "readers"), valueOf(present(node, "readers")));
      if (isLeaf(node)) {
        heap.put(new Location(name, "leaf"), leaf(node));
        // Until its Link, a split's new leaf can be reached only this way.
        valueOf(read(node, "next"));
      } else {
        heap.put(new Location(name, "router"), router(node));
      }
    }
    return heap;
  }

  private Value leaf(Object node) {
    long[] keys = (long[]) present(node, "keys");
    Object[] values = (Object[]) present(node, "values");
    List<@Nullable Object> fields = new ArrayList<>();
    fields.add(bound(node, "lowKey", 0, maxKey + 1));
    fields.add(bound(node, "highKey", -1, maxKey));
    int size = (Integer) present(node, "size");
    for (int slot = 0; slot < size; slot++) {
      fields.add(keys[slot]);
      fields.add(values[slot]);
    }
    return known.computeIfAbsent(fields, this::leafOf);
  }

  private Value leafOf(List<@Nullable Object> fields) {
    List<Value> parts = fields.stream().map(this::valueOf).toList();
    List<Value> entries =
        IntStream.range(1, parts.size() / 2)
            .mapToObj(pair -> Value.tuple(parts.get(2 * pair), parts.get(2 * pair + 1)))
            .toList();
    return Value.record(
        Map.of("low", parts.get(0), "high", parts.get(1), "entries", new Value.SetOf(entries)));
  }

  private Value router(Object node) {
    long key = bound(node, "key", 0, maxKey);
    Object left = node.equals(header) ? null : present(node, "left");
    Object right = present(node, "right");
    return known.computeIfAbsent(
        Arrays.asList(key, left, right),
        unused ->
            Value.record(
                Map.of("key", valueOf(key), "left", valueOf(left), "right", valueOf(right))));
  }

  /** The spec has these two numbers for the ends of the longs. */
  private static long bound(Object node, String field, long least, long greatest) {
    long key = (Long) present(node, field);
    return key == Long.MIN_VALUE ? least : key == Long.MAX_VALUE ? greatest : key;
  }
}
