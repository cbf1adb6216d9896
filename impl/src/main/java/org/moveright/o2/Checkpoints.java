package org.moveright.o2;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.moveright.StoreException;
import org.moveright.store.Header;
import org.moveright.store.StoreFile;

/**
 * A checkpoint is every leaf's page, and a directory that lists them in order. One word of the
 * header leads to it, so it replaces the last checkpoint, and empties the log, in one write.
 *
 * <p>The directory is a chain of pages. In each, the first pair is the next one's block and the
 * checkpoint's number, and the other pairs are leaves' blocks and checksums.
 */
final class Checkpoints {
  private final PageCache cache;
  private final PageFile pages;
  private final StoreFile file;

  Checkpoints(PageCache cache) {
    this.cache = cache;
    this.pages = cache.pages;
    this.file = pages.file;
  }

  /**
   * Makes one, if it is still wanted once updates have been stopped. Searches go on meanwhile. If
   * this throws, the last checkpoint and the log stand.
   */
  void make(Inner header, BooleanSupplier wanted) {
    header.writeLock();
    try {
      if (wanted.getAsBoolean()) { // StopUpdates
        List<Page> leaves = new ArrayList<>();
        sweep(header.right, leaves);
        cache.lock();
        try {
          commit(leaves);
        } finally {
          cache.unlock();
        }
      }
    } finally {
      header.unlock();
    }
  }

  /** No update can overtake another, so those that passed the header are done before this comes. */
  private void sweep(Node node, List<Page> leaves) {
    node.writeLock();
    try {
      if (node instanceof Inner inner) {
        sweep(inner.left, leaves);
        sweep(inner.right, leaves);
      } else if (((Leaf) node).size > 0) {
        Page page = cache.writeBack((PagedLeaf) node);
        leaves.add(page); // Sweep
      } else {
        // Only an empty tree's root, which needs no page. Its last one is about to be freed.
        ((PagedLeaf) node).page = Page.UNWRITTEN; // Sweep
        ((PagedLeaf) node).dirty = false;
      }
    } finally {
      node.unlock();
    }
  }

  private void commit(List<Page> leaves) {
    cache.requeueStranded();
    long number = cache.log.generation() + 1;
    BitSet kept = new BitSet();
    long[] blocks = new long[pages.order];
    long[] sums = new long[pages.order];
    sums[0] = number;
    int end = leaves.size();
    // From the back, so that each page can name the next.
    do {
      int count = Math.min(end, pages.order - 1);
      end -= count;
      for (int i = 0; i < count; i++) {
        Page leaf = leaves.get(end + i);
        blocks[i + 1] = leaf.block();
        sums[i + 1] = leaf.checksum();
        kept.set(leaf.block());
      }
      blocks[0] = pages.write(Page.UNWRITTEN, blocks, sums, count + 1).block(); // WriteDirectory
      kept.set((int) blocks[0]);
    } while (end > 0);
    file.flush(0, file.length()); // FlushPages
    file.writeChecked(Header.ROOT, blocks[0]); // WriteRoot
    file.flush(Header.ROOT, 1); // FlushRoot
    startAfter(number, kept); // FreePages
  }

  private void startAfter(long number, BitSet kept) {
    pages.keepOnly(kept);
    cache.log.reset(number);
  }

  /** Returns the pages of the last checkpoint, and finds the end of its log. It writes nothing. */
  List<Page> read() throws StoreException {
    List<Page> leaves = new ArrayList<>();
    BitSet kept = new BitSet();
    long[] blocks = new long[pages.order];
    long[] sums = new long[pages.order];
    long number = 0;
    for (long block = file.readChecked(Header.ROOT, "its header"); block != 0; block = blocks[0]) {
      int count = pages.read(block, blocks, sums);
      if (count == 0 || kept.get((int) block) || (number != 0 && number != sums[0])) {
        throw file.damaged("a link leads out of its directory, or back into it", Header.ROOT);
      }
      number = sums[0];
      kept.set((int) block);
      for (int i = 1; i < count; i++) {
        int leaf = pages.checked(blocks[i]);
        leaves.add(new Page(leaf, sums[i]));
        kept.set(leaf);
      }
    }
    pages.keepOnly(kept);
    if (number != 0) {
      cache.log.recover(number);
    }
    return leaves;
  }
}
