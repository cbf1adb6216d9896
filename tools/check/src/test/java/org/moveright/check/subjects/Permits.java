package org.moveright.check.subjects;

import java.util.concurrent.atomic.AtomicInteger;

/** A semaphore of at most two permits that never blocks. On one thread it is its own model. */
public class Permits {
  static final int LIMIT = 2;

  final AtomicInteger free = new AtomicInteger(LIMIT);

  public boolean tryAcquire() {
    return free.getAndUpdate(n -> Math.max(n - 1, 0)) > 0;
  }

  /** Gives a permit back, unless all are free already. */
  public boolean release() {
    return free.getAndUpdate(n -> Math.min(n + 1, LIMIT)) < LIMIT;
  }

  public int available() {
    return Math.max(free.get(), 0);
  }

  /** Takes a permit on credit and repays it on failure, which hides a released one meanwhile. */
  public static class Overdraft extends Permits {
    @Override
    public boolean tryAcquire() {
      if (free.decrementAndGet() >= 0) {
        return true;
      }
      free.incrementAndGet();
      return false;
    }
  }

  /** Checks the limit and adds in two steps, so two releases can exceed it. */
  public static class ExtraPermit extends Permits {
    @Override
    public boolean release() {
      if (free.get() >= LIMIT) {
        return false;
      }
      free.incrementAndGet();
      return true;
    }
  }
}
