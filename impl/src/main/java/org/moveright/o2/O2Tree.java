package org.moveright.o2;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.moveright.core.LeafByLeafMap;
import org.moveright.core.LeafReader;
import org.moveright.core.Tally;

/**
 * The O2-tree: a relaxed red-black index over sorted leaves, under lock coupling. It needs no
 * closing, and keeps no thread of its own. The package's comment gives the design.
 *
 * @param <V> the type of the values
 */
public final class O2Tree<V> extends LeafByLeafMap<V> {
  /** The greatest order. */
  public static final int MAX_SIZE = 4096;

  /** The queue's greatest capacity. Each problem can add a level, and inspections recurse. */
  public static final int MAX_QUEUE = 256;

  private static final int DEFAULT_ORDER = 128;
  private static final int DEFAULT_QUEUE = 16;

  /** A merge unlinks the leaf's parent, so an update holds the grandparent too. */
  private static final int SPAN = 3;

  final Inner header;
  private final Tally<Kind> tally = new Tally<>(Kind.class);
  private final Leaves leaves;
  private final Rebalancer rebalancer;

  /** Makes an empty tree with tuned sizes, which is rebalanced in the background. */
  public O2Tree() {
    this(DEFAULT_ORDER);
  }

  /** Makes an empty tree with leaves of up to this many entries, from 2 to 4,096. */
  public O2Tree(int order) {
    this(emptyRoot(order, DEFAULT_QUEUE), order, DEFAULT_QUEUE, true);
  }

  private O2Tree(Node root, int order, int queueCapacity, boolean inBackground) {
    header = Inner.headerOf(root);
    leaves = new Leaves(order, tally);
    rebalancer = new Rebalancer(new Balancing(header, tally), queueCapacity, inBackground);
  }

  /** Makes a tree of nodes that a store has recovered. */
  static <V> O2Tree<V> over(Node root, int order, boolean inBackground) {
    return new O2Tree<>(root, order, inBackground ? DEFAULT_QUEUE : 1, inBackground);
  }

  private static Leaf emptyRoot(int order, int queueCapacity) {
    if (order < 2 || order > MAX_SIZE || queueCapacity < 1 || queueCapacity > MAX_QUEUE) {
      throw new IllegalArgumentException(
          "An O2-tree needs an order from 2 to %d and a queue from 1 to %d, but has %d and %d"
              .formatted(MAX_SIZE, MAX_QUEUE, order, queueCapacity));
    }
    return new HeapLeaf(order);
  }

  /**
   * Makes an empty tree that does nothing in the background. It is rebalanced by {@link
   * #rebalanceStep}, and by writers once this many problems are waiting.
   */
  public static <V> O2Tree<V> stepped(int order, int queueCapacity) {
    return new O2Tree<>(emptyRoot(order, queueCapacity), order, queueCapacity, false);
  }

  /** Makes an empty stepped tree of the order of the paper's Figure 1, whose writers soon help. */
  public static <V> O2Tree<V> tiny() {
    return stepped(3, 1);
  }

  /** Repairs the oldest problem in the queue, and says whether there was one. Any thread may. */
  public boolean rebalanceStep() {
    return rebalancer.step();
  }

  /** Returns the keys whose paths await repair, oldest first. */
  public List<Long> problems() {
    return Arrays.stream(rebalancer.queue.keys()).boxed().toList();
  }

  /** Algorithm 1's descent. Returns the key's leaf, r-locked. */
  private Leaf findLeaf(long key) {
    header.readLock(); // ReadLock
    Node node = header;
    while (node instanceof Inner parent) {
      node = parent.childFor(key); // ReadChild
      node.readLock(); // ReadLock
      parent.readUnlock(); // ReadUnlock
    }
    return (Leaf) node;
  }

  @Override
  public @Nullable V get(long key) {
    Leaf leaf = findLeaf(key);
    try {
      return asValue(leaf.valueAt(leaf.search(key))); // ReadLeaf
    } finally {
      leaf.readUnlock(); // ReadUnlock
    }
  }

  /** Algorithms 2 and 3. */
  @Override
  protected @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value) {
    Object current;
    OptionalLong problem = OptionalLong.empty();
    try (Window window = new Window(header, SPAN)) {
      Node node;
      do {
        node = window.down(key);
      } while (node instanceof Inner);
      Leaf leaf = (Leaf) node;
      int slot = leaf.search(key);
      current = leaf.valueAt(slot); // ReadLeaf
      if (!changes(expected, current, value)) {
        return asValue(current);
      }
      if (slot < 0 && leaf.size == leaves.order) {
        problem = leaves.splitInsert(window, leaf, slot, key, requireNonNull(value));
      } else if (value == null && leaf.size <= leaves.minimum() && !window.above(1).isHeader()) {
        problem = leaves.removeAndRefill(window, leaf, slot, key);
      } else {
        leaf.announce(key, value);
        leaf.upgrade(); // Upgrade
        leaf.store(slot, key, value); // Write
      }
    }
    if (problem.isPresent()) {
      rebalancer.report(problem.getAsLong());
    }
    return asValue(current);
  }

  @Override
  protected void readLeaf(long key, LeafReader reader) {
    Leaf leaf = followLink(key, reader);
    if (leaf == null) {
      leaf = findLeaf(key);
    }
    try {
      leaf.showTo(reader); // ReadLeaf
    } finally {
      leaf.readUnlock(); // ReadUnlock
    }
  }

  /** Returns the neighbour of the reader's last leaf, r-locked, if it has this key. */
  private static @Nullable Leaf followLink(long key, LeafReader reader) {
    Leaf leaf = linkTowards(key, reader); // FollowLink
    if (leaf == null) {
      return null;
    }
    leaf.readLock(); // ReadLock
    if (leaf.covers(key)) { // CheckRange
      return leaf;
    }
    leaf.readUnlock(); // ReadUnlock
    return null;
  }

  private static @Nullable Leaf linkTowards(long key, LeafReader reader) {
    if (!(reader.lastLeaf() instanceof Leaf last)) {
      return null;
    }
    return reader.endedBefore(key) ? last.next : last.previous;
  }

  /** Copies out the nodes, for checks. Call it only while no operation runs. */
  public IndexImage image() {
    return Inspection.image(rootAtRest());
  }

  /** Copies out each leaf's keys, by the links from one end. No operation may be running. */
  public List<List<Long>> linkedLeaves(boolean ascending) {
    return Inspection.linkedLeaves(rootAtRest(), ascending);
  }

  @Override
  public List<String> structureFaults() {
    rebalancer.awaitRest();
    return Inspection.faults(header, leaves.minimum(), rebalancer.queue.keys());
  }

  @Override
  public Map<String, Long> restructurings() {
    rebalancer.awaitRest();
    return tally.counts();
  }

  @Override
  public long nodeCount() {
    return Inspection.nodeCount(rootAtRest());
  }

  private Node rootAtRest() {
    rebalancer.awaitRest();
    return header.right;
  }
}
