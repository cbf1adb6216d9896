package org.moveright.bt;

import java.util.Arrays;

/** An inner node. Its keys are fixed, and only its child links change. */
final class Inner extends Node {
  /** Where each child but the first begins. */
  final long[] keys;

  final Node[] children;

  Inner(long[] keys, Node... children) {
    this.keys = keys;
    this.children = children;
  }

  static Inner over(Node only) {
    return new Inner(new long[0], only);
  }

  static Inner over(Node left, long separator, Node right) {
    return new Inner(new long[] {separator}, left, right);
  }

  @Override
  int size() {
    return children.length;
  }

  /** Returns the place of the child whose range has this key. */
  int indexOf(long key) {
    int index = 0;
    while (index < keys.length && keys[index] <= key) {
      index++;
    }
    return index;
  }

  /** Copies the children from one place up to another, and the keys between them. */
  Inner slice(int from, int to) {
    return new Inner(
        Arrays.copyOfRange(keys, from, to - 1), Arrays.copyOfRange(children, from, to));
  }

  /** Copies the node, with the other's children in place of {@code count} of its own. */
  Inner with(int index, int count, Inner other) {
    int after = size() - index - count;
    Node[] nodes = Arrays.copyOf(children, index + other.size() + after);
    long[] routing = Arrays.copyOf(keys, nodes.length - 1);
    System.arraycopy(other.children, 0, nodes, index, other.size());
    System.arraycopy(children, index + count, nodes, index + other.size(), after);
    System.arraycopy(other.keys, 0, routing, index, other.keys.length);
    System.arraycopy(keys, index + count - 1, routing, index + other.keys.length, after);
    return new Inner(routing, nodes);
  }
}
