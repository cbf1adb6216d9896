package org.moveright.jcstress.abtree;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets two actors begin a sample together. JCStress aligns them only once in hundreds of samples,
 * after which they drift apart. The wait is bounded, since the other may have no core.
 */
final class StartLine {
  private static final int PATIENCE = 200;

  private final AtomicInteger arrived = new AtomicInteger();

  void await() {
    arrived.incrementAndGet();
    for (int i = 0; i < PATIENCE && arrived.get() < 2; i++) {
      Thread.onSpinWait();
    }
  }
}
