package org.moveright.greenbst;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;
import org.moveright.core.AbstractLongMap;

/**
 * GreenBST. This class is the move-right protocol; the package's comment gives the design.
 *
 * @param <V> the type of the values
 */
public final class GreenBst<V> extends AbstractLongMap<V> {
  private static final int DEFAULT_HEIGHT = 8;

  private volatile GNode root;

  /** Makes an empty tree whose GNodes hold 255 keys. */
  public GreenBst() {
    this(DEFAULT_HEIGHT);
  }

  /**
   * Makes an empty tree whose GNodes hold {@code 2^height - 1} keys.
   *
   * @param height from 2 to 16; the paper's U = 4095 behaves as 11 does here
   */
  public GreenBst(int height) {
    root = new GNode(VebLayout.ofHeight(height), 0, Long.MIN_VALUE);
  }

  /** Makes an empty tree with the smallest GNodes, of three keys. */
  public static <V> GreenBst<V> tiny() {
    return new GreenBst<>(VebLayout.MIN_HEIGHT);
  }

  /** Figure 5's SEARCH. */
  @Override
  public @Nullable V get(long key) {
    GNode node = descend(key, 0);
    while (true) {
      long rev = node.awaitEvenRev(); // ReadRev
      if (node.endsBefore(key)) { // ReadHighKey
        GNode right = node.nextRight; // ReadRight
        // A split writes highKey and nextRight separately: trust neither until rev is confirmed.
        if (node.unchangedSince(rev)) { // ValidateHop
          node = requireNonNull(right);
        }
        continue;
      }
      Object value = node.find(key); // ReadValue
      if (node.unchangedSince(rev)) { // ValidateValue
        return asValue(value);
      }
    }
  }

  /** Figure 5's GNODESEARCH: returns the key's owner on a level, or a GNode on its left. */
  GNode descend(long key, int level) {
    GNode node = root; // ReadRoot
    while (node.level > level) {
      long rev = node.awaitEvenRev(); // ReadRev
      GNode next;
      if (node.endsBefore(key)) { // ReadHighKey
        next = node.nextRight; // ReadRight
      } else {
        next = node.child(key); // ReadLink
      }
      if (node.unchangedSince(rev)) { // ValidateHop
        node = requireNonNull(next);
      }
    }
    return node;
  }

  /** Figure 6's UPDATE. */
  @Override
  protected @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value) {
    GNode node = lockOwner(key, 0);
    try {
      Object current = node.find(key); // ReadCurrent
      GNode orphan = changes(expected, current, value) ? write(node, key, value) : null;
      while (orphan != null) {
        GNode child = node;
        node = lockOwner(orphan.lowKey, child.level + 1);
        child.unlock(); // UnlockChild
        orphan = write(node, orphan.lowKey, orphan);
      }
      return asValue(current);
    } finally {
      node.unlock(); // Unlock
    }
  }

  /** Descends to a level, and then is Figure 6's MOVE_RIGHT: returns the key's owner, locked. */
  private GNode lockOwner(long key, int level) {
    GNode node = descend(key, level);
    node.lock(); // Lock
    while (node.endsBefore(key)) {
      GNode right = requireNonNull(node.nextRight);
      right.lock(); // LockRight
      node.unlock(); // UnlockLeft
      node = right;
    }
    return node;
  }

  /** Stores an entry in a locked GNode. Returns a new sibling that no parent links yet, or null. */
  private @Nullable GNode write(GNode node, long key, @Nullable Object link) {
    if (link != null && !node.hasRoomFor(key)) {
      return split(node, key, link);
    }
    node.beginChange(); // BeginChange
    try {
      node.store(key, link); // WriteEntries
    } finally {
      // A rebalance allocates before it writes, so an OutOfMemoryError leaves the GNode whole.
      node.endChange(); // EndChange
    }
    return null;
  }

  private @Nullable GNode split(GNode node, long key, Object link) {
    SortedEntries entries = node.entriesWith(0, node.links.length, key, link);
    GNode sibling = node.siblingFrom(entries); // MakeSibling
    // Only the holder of the root's lock replaces the root, so this answer stays true.
    GNode newRoot = node == root ? GNode.above(node, sibling) : null;
    node.beginChange(); // BeginChange
    node.fill(entries, 0, entries.size / 2); // WriteEntries
    node.highKey = sibling.lowKey - 1; // WriteHighKey
    node.nextRight = sibling; // WriteRight
    node.endChange(); // EndChange
    if (newRoot == null) {
      return sibling;
    }
    root = newRoot; // GrowRoot
    return null;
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

  /** Copies out the GNodes: the root's level first, and each from left to right. For checks. */
  public List<GNodeImage> image() {
    return new Inspection(root).image();
  }

  @Override
  public List<String> structureFaults() {
    return new Inspection(root).faults();
  }

  @Override
  public Map<String, Long> restructurings() {
    return new Inspection(root).restructurings();
  }

  @Override
  public long nodeCount() {
    return new Inspection(root).nodeCount();
  }
}
