package org.moveright.check.subjects;

import java.util.concurrent.atomic.AtomicInteger;

/** Hands out the lowest free one of eight ids. On one thread it is its own model. */
public class IdAllocator {
  private static final int IDS = 8;

  final AtomicInteger used = new AtomicInteger();

  boolean claim(int seen, int bit) {
    return used.compareAndSet(seen, seen | bit);
  }

  /** Returns an id, or -1 if all are in use. */
  public int allocate() {
    while (true) {
      int seen = used.get();
      int id = Integer.numberOfTrailingZeros(~seen);
      if (id == IDS) {
        return -1;
      }
      if (claim(seen, 1 << id)) {
        return id;
      }
    }
  }

  /** Frees the id, and returns whether it was in use. */
  public boolean release(int id) {
    return id >= 0 && id < IDS && (used.getAndUpdate(bits -> bits & ~(1 << id)) & (1 << id)) != 0;
  }

  /** Sets the id's bit without asking whether it is still clear, so two threads get one id. */
  public static class DuplicateId extends IdAllocator {
    @Override
    boolean claim(int seen, int bit) {
      used.updateAndGet(bits -> bits | bit);
      return true;
    }
  }
}
