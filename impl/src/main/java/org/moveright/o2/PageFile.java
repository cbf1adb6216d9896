package org.moveright.o2;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.moveright.StoreException;
import org.moveright.store.Checksum;
import org.moveright.store.StoreFile;

/**
 * Reads and writes pages of pairs. It never overwrites a page of the last checkpoint, so that is
 * whole whatever a crash keeps of the others. One thread at a time may use it, apart from {@link
 * #promise} and {@link #lengthFor}.
 */
final class PageFile {
  /** A page begins with its checksum and its count. */
  private static final int PREFIX = 2;

  final StoreFile file;
  final int order;
  private final int blockWords;
  private final int firstBlock;
  private final long[] words;
  private BitSet checkpointed = new BitSet();
  private BitSet taken = new BitSet();
  private int firstFree;

  /** The blocks that are taken, and those that changed leaves have yet to take. */
  private final AtomicInteger needed = new AtomicInteger();

  /** Uses the file from this word on. */
  PageFile(StoreFile file, int order, long from) {
    this.file = file;
    this.order = order;
    blockWords = Integer.highestOneBit(2 * (PREFIX + 2 * order) - 1);
    firstBlock = (int) ((from + blockWords - 1) / blockWords);
    firstFree = firstBlock;
    words = new long[blockWords];
  }

  /** Writes pairs in place of an older page, and does not flush them. */
  Page write(Page older, long[] keys, long[] values, int count) {
    file.fillHoles();
    int block = older.block();
    if (block == 0 || checkpointed.get(block)) {
      block = takeBlock();
    }
    long at = (long) block * blockWords;
    int end = PREFIX + 2 * count;
    words[1] = count;
    System.arraycopy(keys, 0, words, PREFIX, count);
    System.arraycopy(values, 0, words, PREFIX + count, count);
    words[0] = Checksum.add(at, words, 1, end);
    file.write(at, words, end);
    return new Page(block, words[0]);
  }

  private int takeBlock() {
    int block = taken.nextClearBit(firstFree);
    if ((block + 1L) * blockWords > file.length()) {
      file.grow((block + 1L) * blockWords);
    }
    taken.set(block);
    needed.incrementAndGet();
    firstFree = block + 1;
    return block;
  }

  /** Counts one more leaf that will take a block, or with -1 one fewer. */
  void promise(int leaves) {
    needed.addAndGet(leaves);
  }

  /**
   * Returns a length of the file that has room for every leaf, and for so many shares more. A share
   * is a directory and the headroom, in blocks.
   */
  long lengthFor(int shares, int headroom) {
    long blocks = needed.get();
    long directory = (blocks + headroom) / (order - 1) + 1;
    return (firstBlock + blocks + shares * (directory + headroom)) * blockWords;
  }

  /** Reads the pairs of a page, and returns their count. */
  int read(Page page, long[] keys, long[] values) throws StoreException {
    int count = read(page.block(), keys, values);
    if (words[0] != page.checksum()) {
      throw file.damaged(
          "a page is not the one that was written", (long) page.block() * blockWords);
    }
    return count;
  }

  /** Reads a page whose checksum is known only to itself. */
  int read(long block, long[] keys, long[] values) throws StoreException {
    long at = (long) checked(block) * blockWords;
    long count = file.medium.read(at + 1);
    if (count < 0 || count > order) {
      throw file.damaged("a page has no valid size", at);
    }
    int end = PREFIX + 2 * (int) count;
    file.medium.read(at, words, end);
    if (words[0] != Checksum.add(at, words, 1, end)) {
      throw file.damaged("a page fails its checksum", at);
    }
    System.arraycopy(words, PREFIX, keys, 0, (int) count);
    System.arraycopy(words, PREFIX + (int) count, values, 0, (int) count);
    return (int) count;
  }

  /** Returns a block's number that was read from the file, if a page can be there. */
  int checked(long block) throws StoreException {
    if (block < firstBlock || block >= file.length() / blockWords) {
      throw file.damaged("a link leads out of the file", 0);
    }
    return (int) block;
  }

  /** Keeps these blocks, which are those of the checkpoint, and frees all others. */
  void keepOnly(BitSet blocks) {
    checkpointed = blocks;
    taken = (BitSet) blocks.clone();
    firstFree = firstBlock;
    needed.set(blocks.cardinality());
  }
}
