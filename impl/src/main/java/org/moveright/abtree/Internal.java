package org.moveright.abtree;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;

/** An inner node. Its routing keys are fixed, and only its child links change. */
sealed class Internal extends Node permits FileInternal {
  private static final VarHandle CHILD = MethodHandles.arrayElementVarHandle(Node[].class);

  /** Where each child but the first begins. */
  final long[] keys;

  private final Node[] children;
  private final boolean tagged;

  // A straight line through the first and the last routing key, which guesses a key's place.
  private final double origin;
  private final double slope;

  /** Takes children whose ranges follow each other. */
  Internal(List<? extends Node> children, boolean tagged) {
    super(children.get(0).lowKey, children.get(children.size() - 1).highKey);
    this.keys = new long[children.size() - 1];
    this.children = new Node[children.size()];
    this.tagged = tagged;
    for (int i = 0; i < children.size(); i++) {
      this.children[i] = children.get(i);
    }
    for (int i = 0; i < keys.length; i++) {
      keys[i] = this.children[i + 1].lowKey;
    }
    origin = keys.length == 0 ? 0 : (double) keys[0];
    slope = keys.length < 2 ? 0 : (keys.length - 1) / ((double) keys[keys.length - 1] - origin);
  }

  /** Joins the halves of a split. A new root adds a level for good, and so has no tag. */
  static Internal above(List<? extends Node> halves, Node split) {
    return new Internal(halves, !split.isRoot());
  }

  /** Shares children evenly between two new nodes. */
  static List<Internal> halves(List<Node> children) {
    int middle = children.size() / 2;
    return List.of(
        new Internal(children.subList(0, middle), false),
        new Internal(children.subList(middle, children.size()), false));
  }

  @Override
  int size() {
    return children.length;
  }

  @Override
  boolean isTagged() {
    return tagged;
  }

  /** Returns the place of the child whose range has this key. */
  int indexOf(long key) {
    // A good guess reads one cache line of keys. The worst reads them all, as a plain scan may.
    int index = Math.max(0, Math.min(keys.length, (int) (((double) key - origin) * slope + 1)));
    while (index > 0 && key < keys[index - 1]) {
      index--;
    }
    while (index < keys.length && key >= keys[index]) {
      index++;
    }
    return index;
  }

  Node child(int index) {
    return (Node) CHILD.getVolatile(children, index);
  }

  Node childFor(long key) {
    return child(indexOf(key));
  }

  /** Puts a node in place of the child that has the same range. The caller holds the lock. */
  void link(Node child) {
    CHILD.setVolatile(children, indexOf(child.lowKey), child);
  }

  /** Copies the children. The caller holds the lock. */
  List<Node> children() {
    List<Node> copy = new ArrayList<>(children.length + 1);
    for (Node child : children) {
      copy.add(child);
    }
    return copy;
  }

  /** Copies the children, with these in place of those that cover the same keys. */
  List<Node> childrenWith(List<? extends Node> others) {
    List<Node> copy = children();
    List<Node> replaced = sameKeys(copy, others);
    replaced.clear();
    replaced.addAll(others);
    return copy;
  }

  /** Copies the children that cover the same keys as these. */
  List<Node> childrenOver(List<? extends Node> others) {
    return sameKeys(children(), others);
  }

  private List<Node> sameKeys(List<Node> copy, List<? extends Node> others) {
    int first = indexOf(others.get(0).lowKey);
    return copy.subList(first, indexOf(others.get(others.size() - 1).highKey) + 1);
  }
}
