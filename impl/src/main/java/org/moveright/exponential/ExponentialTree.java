package org.moveright.exponential;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;
import org.moveright.core.AbstractLongMap;
import org.moveright.core.Tally;

/**
 * The exponential tree. This class is its protocol; the package's comment gives the design.
 *
 * @param <V> the type of the values
 */
public final class ExponentialTree<V> extends AbstractLongMap<V> {
  private static final double DEFAULT_ALPHA = 1.9;

  /** A shorter vector is scanned from its start, which is quicker than fetching an index. */
  private static final int LEAST_INDEXED = 8;

  /** Its seed was found by search, for the heights that {@code ExponentialTreeTest} lists. */
  private static final Promotion TINY = new Promotion(1.5, 7_249_721);

  private final Tally<Restructuring> tally = new Tally<>(Restructuring.class);
  private final Promotion promotion;
  private final int leastIndexed;
  private volatile Node root;

  /** Makes an empty tree with an alpha of 1.9 and a seed of 1. */
  public ExponentialTree() {
    this(DEFAULT_ALPHA, 1);
  }

  /**
   * Makes an empty tree that promotes a key from height h with probability 2^(-alpha^h).
   *
   * @param alpha above 1 and below 2; the greater, the fewer levels
   * @param seed decides which keys are promoted; whoever knows it can choose keys that never are
   */
  public ExponentialTree(double alpha, long seed) {
    this(new Promotion(alpha, seed), LEAST_INDEXED);
  }

  private ExponentialTree(Promotion promotion, int leastIndexed) {
    this.promotion = promotion;
    this.leastIndexed = leastIndexed;
    root = new Node(Long.MIN_VALUE, 0, Vectors.withRoomBeyond(0), null, leastIndexed);
  }

  /** Makes an empty tree that a few keys make tall, and that indexes vectors from 4 slots. */
  public static <V> ExponentialTree<V> tiny() {
    return new ExponentialTree<>(TINY, 4);
  }

  @Override
  public @Nullable V get(long key) {
    Node leaf = descend(key, 0);
    while (true) {
      // In this order: a vector that is read after the link may have lost the key to a split.
      Keyed[] vector = leaf.vector; // ReadVector
      Node right = leaf.right; // ReadRight
      if (!Node.leadsTo(right, key)) {
        return asValue(Entry.valueOf(search(leaf, vector, key), key));
      }
      leaf = requireNonNull(right);
    }
  }

  /** Returns the key's owner on a level, or a node on its left. */
  Node descend(long key, int level) {
    Node node = root; // ReadRoot
    while (node.level > level) {
      Keyed[] vector = node.vector; // ReadVector
      Node right = node.right; // ReadRight
      node = requireNonNull(Node.leadsTo(right, key) ? right : (Node) search(node, vector, key));
    }
    return node;
  }

  /** Returns what has the greatest key up to this one, in a vector that may be shifting. */
  private static @Nullable Keyed search(Node node, Keyed[] vector, long key) {
    Keyed floor = null;
    int slot = node.hint(vector, key); // ReadIndex
    while (slot < vector.length) {
      Keyed seen = Vectors.read(vector, slot); // ReadSlot
      if (seen != null && seen.key == key) {
        return seen;
      } else if (seen != null && seen.key < key) {
        floor = seen;
        slot++;
      } else if (floor == null && slot > 0) {
        // The hint was too far right.
        slot = 0;
      } else {
        break;
      }
    }
    return floor;
  }

  @Override
  protected @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value) {
    Object current;
    Node orphan;
    Node leaf = lockOwner(key, 0);
    try {
      current = Entry.valueOf(leaf.find(key), key); // ReadCurrent
      orphan = changes(expected, current, value) ? write(leaf, new Entry(key, value)) : null;
    } finally {
      leaf.unlock(); // Unlock
    }
    while (orphan != null) {
      Node parent = lockOwner(key, orphan.level + 1);
      try {
        orphan = write(parent, orphan);
      } finally {
        parent.unlock(); // Unlock
      }
    }
    return asValue(current);
  }

  /** Returns the key's owner on a level, locked. A node may split until its lock is held. */
  private Node lockOwner(long key, int level) {
    Node node = descend(key, level);
    while (true) {
      node.lock(); // Lock
      Node right = node.right;
      if (!Node.leadsTo(right, key)) {
        return node;
      }
      node.unlock(); // UnlockLeft
      node = requireNonNull(right);
    }
  }

  /** Stores an entry in a locked node. Returns a new sibling that no parent links yet, or null. */
  private @Nullable Node write(Node node, Keyed entry) {
    long key = entry.key;
    boolean isNew = node.find(key) == null;
    int slot = isNew ? makeRoom(node, key) : node.slotFor(key);
    Vectors.write(node.vector, slot, entry); // WriteSlot
    if (!isNew) {
      return null;
    }
    node.reindex(slot);
    // A leaf that begins at the key was split off by an earlier insert of it.
    return key != node.key && promotion.promotes(key, node.level) ? split(node, slot) : null;
  }

  /** Returns the slot for a new key, having moved on what was there. */
  private int makeRoom(Node node, long key) {
    if (node.isFull()) {
      Keyed[] roomier = node.copy(0, node.size());
      node.replaceVector(roomier, leastIndexed); // Grow
      tally.add(Restructuring.VECTOR_GROWTH);
    }
    int slot = node.slotFor(key);
    int size = node.size();
    for (int from = size - 1; from >= slot; from--) {
      Vectors.copyRight(node.vector, from); // Shift
    }
    if (slot < size) {
      tally.add(Restructuring.SHIFT);
    }
    return slot;
  }

  /** Hands the slots from this one on to a new right sibling. */
  private Node split(Node node, int slot) {
    Keyed[] lower = node.copy(0, slot);
    Keyed[] upper = node.copy(slot, node.size());
    if (upper[1] != null) {
      tally.add(node.level == 0 ? Restructuring.LEAF_SPLIT : Restructuring.INNER_SPLIT);
    }
    Node sibling = new Node(upper[0].key, node.level, upper, node.right, leastIndexed);
    // Only the holder of the root's lock replaces the root. It does so first, so that whoever
    // reaches the sibling and splits that finds a level above.
    if (node == root) {
      Keyed[] onlyChild = {node, null};
      root = new Node(node.key, node.level + 1, onlyChild, null, leastIndexed); // GrowRoot
    }
    node.right = sibling; // WriteRight
    node.replaceVector(lower, leastIndexed); // Truncate
    return sibling;
  }

  @Override
  public long size() {
    return LeafChain.size(this);
  }

  @Override
  public @Nullable LongEntry<V> ceiling(long key) {
    return LeafChain.ceiling(this, key);
  }

  @Override
  public @Nullable LongEntry<V> floor(long key) {
    return LeafChain.floor(this, key);
  }

  @Override
  public void scan(long first, long last, EntryVisitor<? super V> visitor) {
    LeafChain.scan(this, first, last, requireNonNull(visitor, "visitor"));
  }

  /** Copies out the nodes: the root's level first, and each from left to right. For checks. */
  public List<NodeImage> image() {
    return new Inspection(root, promotion).image();
  }

  @Override
  public List<String> structureFaults() {
    return new Inspection(root, promotion).faults();
  }

  @Override
  public Map<String, Long> restructurings() {
    return tally.counts();
  }

  @Override
  public long nodeCount() {
    return new Inspection(root, promotion).nodeCount();
  }
}
