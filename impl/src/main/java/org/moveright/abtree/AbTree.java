package org.moveright.abtree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Backoff;
import org.moveright.core.LeafByLeafMap;
import org.moveright.core.LeafReader;
import org.moveright.core.NodeImage;

/**
 * What the two trees share: the search, and all that an update does once it has its leaf's lock.
 * The package's comment gives the design.
 *
 * @param <V> the type of the values
 */
public abstract sealed class AbTree<V> extends LeafByLeafMap<V> permits OccAbTree, ElimAbTree {
  static final int DEFAULT_A = 16;
  static final int DEFAULT_B = 64;

  /** Stands for a value where the caller has the leaf's lock instead. */
  static final Object LOCKED = new Object();

  /** Stands for a value where a change got in the way of reading it. */
  static final Object TORN = new Object();

  /** The paper's sentinel, whose one child is the root. */
  private final Internal entry;

  final Rebalancing rebalancing;
  private final boolean publishes;

  AbTree(Internal entry, Sizes sizes, Home home, boolean publishes) {
    this.entry = entry;
    this.rebalancing = new Rebalancing(entry, sizes, home);
    this.publishes = publishes;
  }

  AbTree(Sizes sizes, boolean publishes) {
    this(new Internal(List.of(HeapLeaf.emptyRoot(sizes)), false), sizes, Home.HEAP, publishes);
  }

  /** Figure 2's {@code find}. */
  @Override
  public final @Nullable V get(long key) {
    return asValue(searchLeaf(findLeaf(key), key));
  }

  /** Figure 2's {@code search}, for a caller that needs no path. */
  final Leaf findLeaf(long key) {
    Node node = entry;
    while (node instanceof Internal parent) {
      node = parent.childFor(key); // ReadChild
    }
    return (Leaf) node;
  }

  /** Figure 2's {@code searchLeaf}. */
  static @Nullable Object searchLeaf(Leaf leaf, long key) {
    Object value;
    for (int round = 0; (value = searchLeafOnce(leaf, key)) == TORN; ) {
      round = Backoff.pause(round);
    }
    return value;
  }

  /** One double collect. Returns the key's value, null or {@link #TORN}. */
  static @Nullable Object searchLeafOnce(Leaf leaf, long key) {
    long version = leaf.version(); // ReadVersion
    if (Leaf.isOdd(version)) {
      return TORN;
    }
    Object value = leaf.find(key); // ReadValue
    if (leaf.unchangedSince(version)) { // Validate
      return value;
    }
    return TORN;
  }

  /** Returns the answer of an exchange that need not write, or else {@link #LOCKED}. */
  abstract @Nullable Object lockUnlessAnswered(
      Leaf leaf, long key, @Nullable Object expected, @Nullable Object value);

  static Object lock(Leaf leaf) {
    leaf.lock(); // Lock
    return LOCKED;
  }

  /** Figure 4's {@code insert} and Figure 5's {@code delete}. */
  @Override
  protected final @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value) {
    while (true) {
      Leaf leaf = findLeaf(key);
      Object answer =
          isPut(expected, value) ? lock(leaf) : lockUnlessAnswered(leaf, key, expected, value);
      if (answer != LOCKED) {
        return asValue(answer);
      }
      List<Node> broken;
      try {
        if (leaf.marked) {
          continue;
        }
        int slot = leaf.slotOf(key);
        answer = leaf.valueAt(slot); // ReadCurrent
        if (!changes(expected, answer, value)) {
          broken = List.of();
        } else if (slot == Leaf.ABSENT && leaf.isFull()) {
          broken = rebalancing.split(leaf, key, requireNonNull(value));
        } else {
          write(leaf, slot, key, value);
          broken = value == null && rebalancing.needsRepair(leaf) ? List.of(leaf) : List.of();
        }
      } finally {
        leaf.unlock(); // Unlock
      }
      if (broken != null) {
        rebalancing.repair(broken);
        return asValue(answer);
      }
    }
  }

  /** Every change to a leaf that is in the tree. */
  private void write(Leaf leaf, int slot, long key, @Nullable Object value) {
    // Made first, so that running out of memory cannot leave the version odd.
    ElimRecord record = publishes ? ElimRecord.of(leaf, key, leaf.valueAt(slot), value) : null;
    leaf.beginChange(); // BeginChange
    if (record != null) {
      leaf.publish(record); // Publish
    }
    leaf.store(slot, key, value); // WriteSlot
    leaf.endChange(); // EndChange
  }

  @Override
  protected final void readLeaf(long key, LeafReader reader) {
    Leaf leaf = findLeaf(key);
    long version;
    do {
      version = leaf.awaitEvenVersion();
      reader.begin(leaf, leaf.lowKey, leaf.highKey);
      leaf.showTo(reader);
    } while (!leaf.unchangedSince(version));
  }

  /** Copies out the nodes, for checks. Call it only while no operation runs. */
  public final NodeImage image() {
    return Inspection.image(entry.child(0));
  }

  @Override
  public final List<String> structureFaults() {
    return Inspection.faults(entry, rebalancing.sizes);
  }

  @Override
  public final Map<String, Long> restructurings() {
    return rebalancing.tally.counts();
  }

  @Override
  public final long nodeCount() {
    return Inspection.nodeCount(entry.child(0));
  }
}
