package org.moveright.abtree;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.moveright.store.Checksum;
import org.moveright.store.Gate;
import org.moveright.store.Header;
import org.moveright.store.NoRoomException;
import org.moveright.store.StoreFile;

/** Writes new nodes into a file, one to a block. */
final class NodeFile implements Home {
  /** A block begins with its shape, and a checksum of all that never changes. */
  static final int PREFIX = 2;

  // The shape of a leaf is 0. An inner node's is its size, negated if it is tagged.
  static final long LEAF = 0;

  /** One bit of a leaf's mask goes to the spare slot, and a block is at most 1 KB. */
  static final int MAX_B = 62;

  final StoreFile file;
  final Sizes sizes;
  final int blockWords;
  final FreeBlocks free;

  NodeFile(StoreFile file, Sizes sizes, Gate gate) {
    this.file = file;
    this.sizes = sizes;
    int needed = Math.max(Header.WORDS, PREFIX + 2 * slots());
    blockWords = Integer.highestOneBit(2 * needed - 1);
    free = new FreeBlocks(file, blockWords, gate);
  }

  int slots() {
    return sizes.b() + 1;
  }

  long blockOf(Node node) {
    return (node instanceof FileLeaf leaf ? leaf.at : ((FileInternal) node).at) / blockWords;
  }

  /** The range is in it, so that a node is right only in its own place in the tree. */
  static long checksum(long at, long shape, long lowKey, long highKey, long[] keys) {
    long[] facts = {at, shape, lowKey, highKey};
    return Checksum.add(Checksum.add(0, facts, 0, facts.length), keys, 0, keys.length);
  }

  @Override
  public Node admit(Node draft) {
    if (draft instanceof FileLeaf || draft instanceof FileInternal) {
      return draft;
    }
    return draft instanceof Leaf leaf ? admitLeaf(leaf) : admitInner((Internal) draft);
  }

  private Node admitLeaf(Leaf draft) {
    long at = takeBlock();
    long[] words = new long[PREFIX + 2 * slots()];
    words[0] = LEAF;
    words[1] = checksum(at, LEAF, draft.lowKey, draft.highKey, new long[0]);
    for (int slot = 0; slot < slots(); slot++) {
      words[PREFIX + slot] = slot;
    }
    long used = 0;
    for (long left = draft.used; left != 0; left &= left - 1) {
      int from = Long.numberOfTrailingZeros(left);
      int slot = FileLeaf.freeSlot(used, draft.keyAt(from));
      words[PREFIX + slot] = draft.keyAt(from);
      words[PREFIX + slots() + slot] = (Long) requireNonNull(draft.valueAt(from));
      used |= 1L << slot;
    }
    persist(at, words);
    return new FileLeaf(draft.lowKey, draft.highKey, file, at, slots());
  }

  private Node admitInner(Internal draft) {
    List<Node> children = new ArrayList<>();
    for (Node child : draft.children()) {
      children.add(admit(child));
    }
    long at = takeBlock();
    int links = PREFIX + draft.keys.length;
    long[] words = new long[links + children.size()];
    words[0] = draft.isTagged() ? -children.size() : children.size();
    words[1] = checksum(at, words[0], draft.lowKey, draft.highKey, draft.keys);
    System.arraycopy(draft.keys, 0, words, PREFIX, draft.keys.length);
    for (int i = 0; i < children.size(); i++) {
      words[links + i] = Checksum.checkedWord(at + links + i, blockOf(children.get(i)));
    }
    persist(at, words);
    return new FileInternal(children, draft.isTagged(), this, at, at + links);
  }

  private void persist(long at, long[] words) {
    file.write(at, words, words.length); // WriteNode
    file.flush(at, words.length); // FlushNode
  }

  private long takeBlock() {
    try {
      return (long) free.take() * blockWords; // TakeBlock
    } catch (NoRoomException e) {
      // Others may be waiting for this repair. Recovery will make it.
      throw file.fail(new IOException(e.getMessage(), e));
    }
  }

  @Override
  public void retire(Node... old) {
    for (Node node : old) {
      free.retire((int) blockOf(node)); // Retire
    }
  }

  @Override
  public void requireSound() {
    file.requireSound();
  }
}
