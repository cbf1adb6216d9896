package org.moveright.traces.bt;

import static org.moveright.harness.PrivateFields.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.core.VersionedNode;
import org.moveright.tla.value.Value;

/** The BT-tree, as {@code Elision.tla} has it. A node's name is its place in the spec's heap. */
final class BtBinding implements Binding {
  private static final Value LOCK = Value.of(0);
  private static final Value EVEN = Value.string("even");
  private static final Value ODD = Value.string("odd");

  private final VersionedNode lock;
  private final List<BoundNode> nodes = new ArrayList<>();
  private final IdentityHashMap<Object, Value> names = new IdentityHashMap<>();

  /** Binds a tree, whose header is node 1. */
  BtBinding(Object tree) {
    lock = (VersionedNode) present(tree, "lock");
    names.put(lock, LOCK);
    add(new BoundNode((VersionedNode) present(tree, "header")));
  }

  /** A step's only longs are revisions. The spec reuses those, so only their parity can agree. */
  @Override
  public Value valueOf(@Nullable Object object) {
    if (object instanceof Long rev) {
      return rev % 2 == 0 ? EVEN : ODD;
    }
    return Binding.super.valueOf(object);
  }

  /** A visit has the name of its node. */
  @Override
  public Value nameOf(Object object) {
    if (!(object instanceof VersionedNode node)) {
      return nameOf(present(object, "node"));
    }
    Value known = names.get(node);
    if (known != null) {
      return known;
    }
    // As the spec's Copy adds them: from left to right, and a parent after its children.
    BoundNode fresh = new BoundNode(node);
    fresh.contents();
    return add(fresh);
  }

  private Value add(BoundNode bound) {
    nodes.add(bound);
    bound.name = Value.of(nodes.size());
    names.put(bound.node, bound.name);
    return bound.name;
  }

  @Override
  public Map<Location, Value> heap() {
    Map<Location, Value> heap = new LinkedHashMap<>(4 * nodes.size());
    heap.put(new Location(LOCK, "rev"), valueOf(lock.rev()));
    heap.put(new Location(LOCK, "locked"), valueOf(lock.isLocked()));
    // The list grows as links are followed.
    for (int i = 0; i < nodes.size(); i++) {
      BoundNode bound = nodes.get(i);
      heap.put(new Location(bound.name, "rev"), valueOf(bound.node.rev()));
      heap.put(new Location(bound.name, "node"), bound.contents());
      if (bound.isLeaf) {
        heap.put(new Location(bound.name, "size"), valueOf(present(bound.node, "size")));
      }
    }
    return heap;
  }

  /** Keeps a node's contents until its slots change. To build them all would take most of a run. */
  private final class BoundNode {
    final VersionedNode node;
    final boolean isLeaf;
    Value name = Value.Atom.UNSET;

    private final long[] keys;
    private final @Nullable Object[] links;
    private long[] keysThen = {};
    private @Nullable Object[] linksThen = {};
    private Value contents = Value.Atom.UNSET;

    BoundNode(VersionedNode node) {
      this.node = node;
      isLeaf = node.getClass().getSimpleName().equals("Leaf");
      keys = (long[]) present(node, "keys");
      links = (Object[]) present(node, isLeaf ? "values" : "children");
    }

    Value contents() {
      if (!Arrays.equals(keys, keysThen) || !Arrays.equals(links, linksThen)) {
        keysThen = keys.clone();
        linksThen = links.clone();
        contents = Value.record(isLeaf ? leafFields() : innerFields());
      }
      return contents;
    }

    private Map<String, Value> leafFields() {
      List<Value> entries =
          IntStream.range(0, links.length)
              .filter(slot -> links[slot] != null)
              .mapToObj(slot -> Value.tuple(key(keys[slot]), valueOf(links[slot])))
              .toList();
      return Map.of("entries", new Value.SetOf(entries));
    }

    private Map<String, Value> innerFields() {
      return Map.of(
          "keys", new Value.Tuple(LongStream.of(keys).mapToObj(BoundNode::key).toList()),
          "children", new Value.Tuple(Stream.of(links).map(BtBinding.this::valueOf).toList()));
    }

    private static Value key(long key) {
      return Value.of(Math.toIntExact(key));
    }
  }
}
