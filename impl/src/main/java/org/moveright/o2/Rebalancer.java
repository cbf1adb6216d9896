package org.moveright.o2;

import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.moveright.core.Background;
import org.moveright.core.Backoff;

/** Sees to it that each problem is repaired: by a step, in the background, or by a writer. */
final class Rebalancer {
  final ProblemQueue queue;
  private final Balancing balancing;
  private final boolean inBackground;
  private final AtomicBoolean scheduled = new AtomicBoolean();

  Rebalancer(Balancing balancing, int queueCapacity, boolean inBackground) {
    this.balancing = balancing;
    this.queue = new ProblemQueue(queueCapacity);
    this.inBackground = inBackground;
  }

  /** Queues a key, and helps if the queue is full. The caller holds no lock. */
  void report(long key) {
    OptionalLong evicted = queue.push(key);
    schedule();
    if (evicted.isPresent()) {
      balancing.repair(evicted.getAsLong());
    }
  }

  /** Repairs the oldest problem, and says whether there was one. */
  boolean step() {
    OptionalLong key = queue.pop();
    if (key.isPresent()) {
      balancing.repair(key.getAsLong());
    }
    return key.isPresent();
  }

  private void schedule() {
    if (inBackground && !scheduled.get() && scheduled.compareAndSet(false, true)) {
      if (!Background.offer(this::takeTurn)) {
        scheduled.set(false);
      }
    }
  }

  /** One queue's worth at most, since all trees share the thread. */
  private void takeTurn() {
    try {
      for (int left = queue.keys().length; left > 0 && step(); left--) {}
    } finally {
      scheduled.set(false);
    }
    // A writer that pushed before that saw no need to schedule.
    if (queue.keys().length > 0) {
      schedule();
    }
  }

  /** Waits until the background has nothing left to do. No operation may be running. */
  void awaitRest() {
    for (int round = 0; inBackground && (queue.keys().length > 0 || scheduled.get()); ) {
      round = step() ? 0 : Backoff.pause(round);
    }
  }
}
