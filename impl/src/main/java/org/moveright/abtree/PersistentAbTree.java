package org.moveright.abtree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveright.core.InspectableMap;
import org.moveright.core.LeafReader;
import org.moveright.store.AbstractStore;
import org.moveright.store.Gate;
import org.moveright.store.Header;
import org.moveright.store.Medium;
import org.moveright.store.NoRoomException;
import org.moveright.store.StoreFile;

/**
 * §5's p-OCC-ABtree and p-Elim-ABtree. They run the code of {@link OccAbTree} and {@link
 * ElimAbTree}, on nodes that flush what they write before any other thread can act on it.
 */
public final class PersistentAbTree extends AbstractStore {
  private final NodeFile nodes;
  private final Internal entry;
  private final AbTree<Long> tree;
  private volatile @Nullable OwedWrites owed;

  /**
   * How to open a store.
   *
   * @param eliminates whether it is the p-Elim-ABtree
   * @param a for a new file, the least size of a node: at least 2
   * @param b for a new file, the greatest: from {@code 2a - 1} to 62
   * @param stripes how many counters the calls that are under way are spread over
   * @param onElimination is run by the thread whose call was eliminated
   */
  public record Options(boolean eliminates, int a, int b, int stripes, Runnable onElimination) {
    /** Checks the sizes. */
    public Options {
      if (!areSizes(a, b) || stripes < 1) {
        throw new IllegalArgumentException(
            "A store needs 2 <= a, 2a - 1 <= b <= %d and a stripe, but a = %d, b = %d, stripes = %d"
                .formatted(NodeFile.MAX_B, a, b, stripes));
      }
    }

    /** Nodes of 1 KB. */
    public static Options standard(boolean eliminates) {
      return new Options(eliminates, AbTree.DEFAULT_A, NodeFile.MAX_B, STRIPES, () -> {});
    }

    /** A (2,3)-tree, the smallest there is. */
    public static Options tiny(boolean eliminates) {
      return new Options(eliminates, 2, 3, 1, () -> {});
    }

    /** Creates a store on an empty medium, or else recovers the one that is there. */
    public PersistentAbTree open(Medium medium) throws IOException {
      return recover(medium, opened -> PersistentAbTree.open(opened, this));
    }
  }

  private PersistentAbTree(NodeFile nodes, Gate gate, Node root, Options options) {
    super(nodes.file, gate);
    this.nodes = nodes;
    entry = new FileInternal(List.of(root), false, nodes, 0, Header.ROOT);
    tree =
        options.eliminates
            ? new ElimAbTree<>(entry, nodes.sizes, nodes, options.onElimination)
            : new OccAbTree<>(entry, nodes.sizes, nodes);
  }

  private static boolean areSizes(long a, long b) {
    return 2 <= a && a <= b && b <= NodeFile.MAX_B && 2 * a - 1 <= b;
  }

  private static PersistentAbTree open(Medium medium, Options options) throws IOException {
    String kind = options.eliminates ? "p-elim-abtree" : "p-occ-abtree";
    StoreFile file = new StoreFile(medium, new Header(kind, options.a, options.b));
    if (!areSizes(file.header.first(), file.header.second())) {
      throw file.damaged("its header has no valid node sizes", 0);
    }
    Sizes sizes = new Sizes((int) file.header.first(), (int) file.header.second());
    Gate gate = new Gate(options.stripes);
    NodeFile nodes = new NodeFile(file, sizes, gate);
    Recovery recovery = new Recovery(nodes);
    Optional<Node> root = recovery.readTree(); // ReadTree
    // The file is sound, and may now be written. A process that was killed may have left words that
    // can be read but were never flushed, and no call may see those before they are safe.
    file.flush(0, file.length()); // FlushAll
    if (root.isEmpty()) {
      file.fillHoles();
    }
    Node top = root.orElseGet(() -> nodes.admit(HeapLeaf.emptyRoot(sizes)));
    PersistentAbTree store = new PersistentAbTree(nodes, gate, top, options);
    if (root.isEmpty()) {
      store.entry.link(top);
    }
    store.owed = new OwedWrites(nodes, store.tree.rebalancing, recovery.found);
    try {
      store.writeWhatIsOwed();
    } catch (NoRoomException expected) {
      // Searches need none of it, and each update will try again.
    }
    return store;
  }

  private void writeWhatIsOwed() {
    OwedWrites writes = owed;
    if (writes != null) {
      writes.make();
      owed = null;
    }
  }

  @Override
  protected InspectableMap<Long> tree() {
    return tree;
  }

  @Override
  protected void awaitTurnToUpdate() {
    nodes.free.awaitBacklog();
  }

  @Override
  protected @Nullable Long update(long key, @Nullable Object expected, @Nullable Long value) {
    writeWhatIsOwed();
    if (value != null) {
      nodes.free.reserve();
    } else {
      nodes.free.reserveIfRoom();
    }
    return tree.exchange(key, expected, value);
  }

  @Override
  protected void read(long key, LeafReader reader) {
    tree.readLeaf(key, reader);
  }

  @Override
  protected void finish() {
    if (owed != null) {
      return;
    }
    // The seal must not reach the device before what it seals.
    nodes.file.force();
    nodes.file.writeChecked(Header.SEAL, Recovery.sealOf(entry.child(0)));
  }

  @Override
  public List<String> structureFaults() {
    List<String> faults = new ArrayList<>(super.structureFaults());
    long lost = nodes.free.blocks() - 1 - nodes.free.idle() - nodeCount();
    if (lost != 0) {
      faults.add(lost + " blocks are neither in the tree nor free");
    }
    return faults;
  }
}
