package org.moveright.benchmarks.cache;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * A red-black tree of single entries, to compare the O2-tree with. It is the JDK's, which cannot be
 * rewritten, so its comparator reports each node that a search passes.
 */
final class RedBlackTree {
  // As TreeMap's nodes would lie in order of allocation, if each held its key in place.
  private static final int NODE_BYTES = 40;
  private static final int KEY = 16;
  private static final int CHILDREN = 28;

  private record Node(long key, long address) {}

  private final NavigableSet<Node> nodes = new TreeSet<>(this::compare);
  private HeapAccesses.Listener listener = (part, address, bytes) -> {};

  RedBlackTree(LongStream keys) {
    keys.forEach(key -> nodes.add(new Node(key, (long) NODE_BYTES * nodes.size())));
  }

  void search(long key, boolean present, HeapAccesses.Listener to) {
    listener = to;
    if (nodes.contains(new Node(key, 0)) != present) {
      throw new IllegalStateException("The red-black tree is wrong about " + key);
    }
  }

  private int compare(Node wanted, Node node) {
    listener.touch(Part.KEY_FIELD, node.address() + KEY, 1);
    listener.touch(Part.OBJECT, node.address() + CHILDREN, 1);
    return Long.compare(wanted.key(), node.key());
  }
}
