package org.moveright.o2;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Background;

/** Sees to it that each problem is repaired: by a step, in the background, or by a writer. */
final class Rebalancer {
  final ProblemQueue queue;
  private final Balancing balancing;
  private final @Nullable Background background;

  Rebalancer(Balancing balancing, int queueCapacity, boolean inBackground) {
    this.balancing = balancing;
    this.queue = new ProblemQueue(queueCapacity);
    this.background = inBackground ? new Background(this::takeTurn) : null;
  }

  /** Queues a key, and helps if the queue is full. The caller holds no lock. */
  void report(long key) {
    OptionalLong evicted = queue.push(key);
    if (background != null) {
      background.request();
    }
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

  /** Only what is queued now, since all trees share the thread. A later problem asks again. */
  private void takeTurn() {
    for (int left = queue.keys().length; left > 0 && step(); left--) {}
  }

  /** Waits until the background has nothing left to do. No operation may be running. */
  void awaitRest() {
    if (background != null) {
      background.await();
    }
  }
}
