package org.moveright.traces.abtree;

import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveright.conform.run.Binding;
import org.moveright.core.QueueLock;
import org.moveright.tla.value.Value;

/** Either (a,b)-tree, as {@code AbNodes.tla} has it. */
public final class AbTreeBinding implements Binding {
  private final Object entry;
  private final long maxKey;

  /** Every node that has been in the tree. Nodes are equal only to themselves. */
  private final Map<Object, Value> names = new LinkedHashMap<>();

  private final Set<Value> taken = new HashSet<>();

  /** Binds a tree. */
  public AbTreeBinding(Object tree, long maxKey) {
    this.entry = present(tree, "entry");
    this.maxKey = maxKey;
    nameOf(entry);
  }

  /** The spec's keys are 0 to MaxKey, which stand for the two ends of the longs. */
  private Value key(Object key) {
    return valueOf(Math.max(0, Math.min(maxKey, (Long) key)));
  }

  @Override
  public Value nameOf(Object node) {
    if (!(node instanceof QueueLock)) {
      // The only other object that a step gives.
      return Value.string(node.getClass() == Object.class ? "no answer" : "a stray object");
    }
    Value name = names.get(node);
    if (name != null) {
      return name;
    }
    // An only child has its parent's range, and the spec numbers the child first.
    String kind = "leaf";
    if (!isLeaf(node)) {
      children(node);
      kind = node == entry ? "entry" : (Boolean) present(node, "tagged") ? "tagged" : "inner";
    }
    Value low = key(present(node, "lowKey"));
    Value high = key(present(node, "highKey"));
    int copy = 0;
    do {
      name = Value.tuple(Value.string(kind), low, high, valueOf(++copy));
    } while (!taken.add(name));
    names.put(node, name);
    return name;
  }

  @Override
  public Map<Location, Value> heap() {
    // Reading the links names the nodes that are new.
    List.copyOf(names.keySet()).stream().filter(node -> !isLeaf(node)).forEach(this::children);
    Map<Location, Value> heap = new LinkedHashMap<>();
    names.forEach(
        (node, name) -> {
          heap.put(new Location(name, "locked"), valueOf(read(node, "locked")));
          heap.put(new Location(name, "marked"), valueOf(read(node, "marked")));
          if (isLeaf(node)) {
            heap.put(new Location(name, "version"), valueOf(read(node, "version")));
            heap.put(new Location(name, "record"), record(node));
            heap.put(new Location(name, "entries"), entries(node));
          } else {
            heap.put(new Location(name, "children"), children(node));
          }
        });
    return heap;
  }

  private static boolean isLeaf(Object node) {
    return node.getClass().getSimpleName().equals("HeapLeaf");
  }

  private Value children(Object node) {
    return new Value.Tuple(
        Arrays.stream((Object[]) present(node, "children")).map(this::valueOf).toList());
  }

  private Value record(Object leaf) {
    Object removed = read(leaf, "recordRemoved");
    return Value.record(
        Map.of(
            "key", valueOf(read(leaf, "recordKey")),
            "version", valueOf(read(leaf, "recordVersion")),
            "overwrote", valueOf(read(leaf, "recordOverwrote")),
            "removed", valueOf(removed instanceof Reference<?> weak ? weak.get() : removed)));
  }

  private Value entries(Object leaf) {
    long used = (Long) present(leaf, "used");
    long[] keys = (long[]) present(leaf, "keys");
    Object[] values = (Object[]) present(leaf, "values");
    List<Value> entries = new ArrayList<>();
    for (int slot = 0; slot < keys.length; slot++) {
      if ((used & (1L << slot)) != 0) {
        entries.add(Value.tuple(valueOf(keys[slot]), valueOf(values[slot])));
      }
    }
    return new Value.SetOf(entries);
  }
}
