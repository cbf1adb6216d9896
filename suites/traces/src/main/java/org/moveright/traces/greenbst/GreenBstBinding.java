package org.moveright.traces.greenbst;

import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.LongEntry;
import org.moveright.conform.run.Binding;
import org.moveright.core.VersionedNode;
import org.moveright.greenbst.VebLayout;
import org.moveright.harness.PrivateFields;
import org.moveright.tla.value.Value;

/** GreenBST, as {@code MoveRight.tla} has it. */
public final class GreenBstBinding implements Binding {
  private final Object tree;
  private final long maxKey;
  private final List<Object> nodes = new ArrayList<>();

  /** Binds a tree, and winds its revisions back to 0, where the spec's start. */
  public GreenBstBinding(Object tree, long maxKey) {
    this.tree = tree;
    this.maxKey = maxKey;
    heap();
    for (Object node : nodes) {
      PrivateFields.write(node, "rev", 0L);
    }
  }

  /** The spec's keys are 0 to MaxKey, which stand for the two ends of the longs. */
  private Value key(Object key) {
    return valueOf(Math.max(0, Math.min(maxKey, (Long) key)));
  }

  @Override
  public Value nameOf(Object node) {
    if (node instanceof LongEntry<?> entry) {
      return Value.tuple(valueOf(entry.key()), valueOf(entry.value()));
    }
    if (!(node instanceof VersionedNode)) {
      return Value.string("a " + node.getClass().getSimpleName());
    }
    if (!nodes.contains(node)) {
      nodes.add(node);
    }
    return Value.tuple(valueOf(read(node, "level")), key(present(node, "lowKey")));
  }

  @Override
  public Map<Location, Value> heap() {
    Map<Location, Value> heap = new LinkedHashMap<>();
    heap.put(new Location(Value.tuple(), "root"), valueOf(read(tree, "root")));
    // The list grows as links are followed.
    for (int i = 0; i < nodes.size(); i++) {
      Object node = nodes.get(i);
      Value name = nameOf(node);
      for (String field : List.of("rev", "locked", "nextRight")) {
        heap.put(new Location(name, field), valueOf(read(node, field)));
      }
      heap.put(new Location(name, "highKey"), key(present(node, "highKey")));
      heap.put(new Location(name, "entries"), entries(node));
    }
    return heap;
  }

  private Value entries(Object node) {
    long[] keys = (long[]) present(node, "keys");
    Object[] links = (Object[]) present(node, "links");
    VebLayout layout = (VebLayout) present(node, "layout");
    List<Value> entries = new ArrayList<>();
    for (int index = 0; index < links.length; index++) {
      if (links[index] != null) {
        Value key = index == 0 ? key(present(node, "lowKey")) : valueOf(keys[layout.slotOf(index)]);
        entries.add(Value.tuple(key, valueOf(links[index])));
      }
    }
    return new Value.SetOf(entries);
  }
}
