package org.moveright.traces.exponential;

import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.conform.run.Binding;
import org.moveright.tla.value.Value;

/**
 * The exponential tree, as {@code Exponential.tla} has it. A node's index is left out, since the
 * spec allows any hint.
 */
public final class ExponentialBinding implements Binding {
  private final Object tree;
  private final List<Object> nodes = new ArrayList<>();

  /** All that each node has had, so that a write to a replaced vector would be seen too. */
  private final IdentityHashMap<Object, List<Object[]>> vectors = new IdentityHashMap<>();

  /** A vector's name is its place among its node's, from 1. */
  private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();

  /** Binds a tree. No field holds an upper bound, so the greatest key does not matter. */
  public ExponentialBinding(Object tree, long maxKey) {
    this.tree = tree;
  }

  @Override
  public Value nameOf(Object object) {
    if (places.containsKey(object)) {
      return valueOf(places.get(object));
    }
    String type = object.getClass().getSimpleName();
    if (type.equals("Entry")) {
      return Value.tuple(valueOf(read(object, "key")), valueOf(read(object, "value")));
    }
    if (!type.equals("Node")) {
      return Value.string("a " + type);
    }
    if (!nodes.contains(object)) {
      nodes.add(object);
    }
    // The spec's key 0 stands for the least long, at which the leftmost nodes begin.
    long key = Math.max(0, (Long) present(object, "key"));
    return Value.tuple(valueOf(key), valueOf(read(object, "level")));
  }

  @Override
  public Map<Location, Value> heap() {
    Map<Location, Value> heap = new LinkedHashMap<>();
    heap.put(new Location(Value.tuple(), "root"), valueOf(read(tree, "root")));
    // The list grows as links are followed.
    for (int i = 0; i < nodes.size(); i++) {
      Object node = nodes.get(i);
      Value name = nameOf(node);
      for (String field : List.of("locked", "right")) {
        heap.put(new Location(name, field), valueOf(read(node, field)));
      }
      heap.put(new Location(name, "vectors"), vectorsOf(node));
    }
    return heap;
  }

  private Value vectorsOf(Object node) {
    List<Object[]> all = vectors.computeIfAbsent(node, unused -> new ArrayList<>());
    Object[] current = (Object[]) present(node, "vector");
    if (all.isEmpty() || all.get(all.size() - 1) != current) {
      all.add(current);
      places.put(current, all.size());
    }
    return new Value.Tuple(all.stream().map(this::slotsOf).toList());
  }

  private Value slotsOf(Object[] vector) {
    return new Value.Tuple(Arrays.stream(vector).map(this::valueOf).toList());
  }
}
