package org.moveright.abtree;

import java.util.Arrays;
import org.moveright.core.QueueLock;
import org.moveright.store.Gate;
import org.moveright.store.StoreFile;

/**
 * The blocks that hold no node. One that is retired waits until every call that was under way then
 * has ended. The lists are not stored: recovery frees each block that it does not reach.
 */
final class FreeBlocks extends QueueLock {
  /** Kept in hand, so that a full disk is met before an update, and not during its repairs. */
  private static final int RESERVE = 32;

  private final StoreFile file;
  private final int blockWords;
  private final Gate gate;
  private final Pile free = new Pile();
  private final Pile retiredNow = new Pile();
  private final Pile retiredBefore = new Pile();
  private volatile boolean low = true;

  private static final class Pile {
    int[] blocks = new int[RESERVE];
    int size;

    void push(int block) {
      if (size == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * size);
      }
      blocks[size++] = block;
    }

    /** The lowest ends on top. */
    void pushRange(int from, int to) {
      for (int block = to - 1; block >= from; block--) {
        push(block);
      }
    }

    void takeAll(Pile other) {
      while (other.size > 0) {
        push(other.blocks[--other.size]);
      }
    }
  }

  FreeBlocks(StoreFile file, int blockWords, Gate gate) {
    this.file = file;
    this.blockWords = blockWords;
    this.gate = gate;
  }

  /** Counts the file's blocks, of which the first is the header's. */
  int blocks() {
    return Math.max(1, Math.toIntExact(file.length() / blockWords));
  }

  /** Counts the blocks that are free or retired. Call it only while no operation runs. */
  int idle() {
    return free.size + retiredNow.size + retiredBefore.size;
  }

  /** For recovery, which runs alone. */
  void add(int block) {
    free.push(block);
  }

  /** Grows the file if few blocks are free. If that throws, nothing has changed. */
  void reserve() {
    if (low) {
      lock();
      try {
        ensure(RESERVE);
      } finally {
        unlock();
      }
    }
  }

  int take() {
    lock();
    try {
      ensure(1);
      low = free.size <= RESERVE;
      return free.blocks[--free.size];
    } finally {
      unlock();
    }
  }

  /** Takes a block to which no flushed link leads. */
  void retire(int block) {
    lock();
    try {
      retiredNow.push(block);
      reclaim();
    } finally {
      unlock();
    }
  }

  private void reclaim() {
    if (gate.tryAdvance()) { // Reclaim
      free.takeAll(retiredBefore);
      retiredBefore.takeAll(retiredNow);
    }
  }

  private void ensure(int wanted) {
    if (free.size < wanted) {
      reclaim();
    }
    if (free.size < wanted) {
      int first = blocks();
      file.grow((long) (first + wanted) * blockWords);
      free.pushRange(first, blocks());
    }
    low = free.size < RESERVE;
  }
}
