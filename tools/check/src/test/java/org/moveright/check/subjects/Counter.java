package org.moveright.check.subjects;

import java.util.concurrent.atomic.AtomicLong;

/** A counter that a reporter drains from time to time. On one thread it is its own model. */
public class Counter {
  final AtomicLong count = new AtomicLong();

  public void add(int amount) {
    count.addAndGet(amount);
  }

  public long get() {
    return count.get();
  }

  public long drain() {
    return count.getAndSet(0);
  }

  /** Reads and resets in two steps, so what is added in between is lost. */
  public static class LossyDrain extends Counter {
    @Override
    public long drain() {
      long drained = get();
      count.set(0);
      return drained;
    }
  }
}
