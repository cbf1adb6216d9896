package org.moveright.bt;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.core.LeafByLeafMap;
import org.moveright.core.LeafReader;
import org.moveright.core.NodeImage;
import org.moveright.core.Speculative;

/**
 * The BT-tree: a B+-tree with unsorted leaves, under one lock that is elided in software. Updates
 * of different leaves run in parallel. The package's comment gives the design.
 *
 * @param <V> the type of the values
 */
public final class BtTree<V> extends LeafByLeafMap<V> implements Speculative {
  /** The least capacity. A smaller node would split into halves that must merge again. */
  public static final int MIN_CAPACITY = 6;

  /** The greatest capacity. Nodes are searched slot by slot. */
  public static final int MAX_CAPACITY = 1024;

  private static final int DEFAULT_CAPACITY = 32;
  private static final int SPECULATIONS = 2;

  /** Holds the link to the root. */
  private final Inner header;

  private final RealLock lock;
  private final Balancing balancing;
  private final int speculations;

  /** Makes an empty tree with the paper's capacity, 32. */
  public BtTree() {
    this(DEFAULT_CAPACITY);
  }

  /** Makes an empty tree whose nodes hold up to this many keys or children, from 6 to 1,024. */
  public BtTree(int capacity) {
    if (capacity < MIN_CAPACITY || capacity > MAX_CAPACITY) {
      throw new IllegalArgumentException(
          "A BT-tree needs a capacity from %d to %d, but it is %d"
              .formatted(MIN_CAPACITY, MAX_CAPACITY, capacity));
    }
    header = Inner.over(new Leaf(capacity));
    lock = new RealLock();
    balancing = new Balancing(capacity);
    speculations = SPECULATIONS;
  }

  private BtTree(BtTree<V> tree, int speculations) {
    this.header = tree.header;
    this.lock = tree.lock;
    this.balancing = tree.balancing;
    this.speculations = speculations;
  }

  /** Makes an empty tree with the smallest nodes. */
  public static <V> BtTree<V> tiny() {
    return new BtTree<>(MIN_CAPACITY);
  }

  /**
   * Returns a live view of this tree, whose calls take the real lock after this many failed
   * speculations in a row, and not after two. With 0 they take it at once.
   */
  public BtTree<V> fallingBackAfter(int speculations) {
    if (speculations < 0) {
      throw new IllegalArgumentException("speculations is negative: " + speculations);
    }
    return new BtTree<>(this, speculations);
  }

  /**
   * Counts the calls that have taken the real lock, where a query that spans leaves is one call for
   * each. The tree does not count all calls, since that would make every search write.
   */
  @Override
  public long fallbacks() {
    return lock.calls;
  }

  /**
   * Listing 4. Returns null if it has split or merged a node, or tried to, and must start again.
   */
  private @Nullable Visit findLeaf(Section section, long key) {
    Visit at = section.open(header);
    while (true) {
      Inner parent = at.inner();
      at = section.open(parent.children[parent.indexOf(key)]); // ReadChild
      if (!(at.node() instanceof Inner inner)) {
        return at;
      }
      if (inner.size() == balancing.capacity) {
        balancing.split(section, at, key);
        return null;
      }
      if (inner.size() == Balancing.SMALL && !at.isRoot()) {
        balancing.merge(section, at, key);
        return null;
      }
    }
  }

  @Override
  public @Nullable V get(long key) {
    // An exchange of nothing for nothing reads the value, and stores none.
    return exchange(key, null, null);
  }

  /** Listing 2's template, with Listing 3's three operations. */
  @Override
  protected @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value) {
    Section section = new Section(lock, speculations);
    while (true) {
      section.acquire();
      try {
        Visit at = findLeaf(section, key);
        if (at == null) {
          continue;
        }
        Leaf leaf = (Leaf) at.node();
        int slot;
        int size;
        Object current;
        { // ReadLeaf
          slot = leaf.slotOf(key);
          size = leaf.size();
          current = leaf.valueAt(slot);
        }
        if (!changes(expected, current, value)) {
          if (section.validate()) {
            return asValue(current);
          }
        } else if (slot == Leaf.ABSENT && size == balancing.capacity) {
          balancing.split(section, at, key);
        } else if (value == null && size <= Balancing.SMALL && !at.isRoot()) {
          balancing.merge(section, at, key);
        } else if (section.commit(at)) {
          leaf.store(slot, key, value); // Write
          return asValue(current);
        }
      } finally {
        section.release();
      }
    }
  }

  @Override
  protected void readLeaf(long key, LeafReader reader) {
    Section section = new Section(lock, speculations);
    while (true) {
      section.acquire();
      try {
        Visit at = findLeaf(section, key);
        if (at == null) {
          continue;
        }
        Leaf leaf = (Leaf) at.node();
        reader.begin(leaf, at.lowKey(key), at.highKey(key));
        leaf.showTo(reader); // ReadLeaf
        if (section.validate()) {
          return;
        }
      } finally {
        section.release();
      }
    }
  }

  /** Copies out the nodes, for checks. Call it only while no operation runs. */
  public NodeImage image() {
    return Inspection.image(header.children[0]);
  }

  @Override
  public List<String> structureFaults() {
    return Inspection.faults(header, lock, balancing.capacity);
  }

  @Override
  public Map<String, Long> restructurings() {
    return balancing.tally.counts();
  }

  @Override
  public long nodeCount() {
    return Inspection.nodeCount(header.children[0]);
  }
}
