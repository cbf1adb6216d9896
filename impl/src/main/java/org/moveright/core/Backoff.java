package org.moveright.core;

import java.util.concurrent.locks.LockSupport;

/**
 * How every tree waits. Spinning suits a holder that is running. With more threads than cores the
 * holder may not be, so a waiter soon gives up its core.
 */
public final class Backoff {
  private static final int SPINS = 64;
  private static final int YIELDS = 64;
  private static final long PARK_NANOS = 100_000;

  private Backoff() {}

  /** Waits once. Pass 0 the first time, and after that what the last call returned. */
  public static int pause(int round) {
    if (round < SPINS) {
      Thread.onSpinWait();
      return round + 1;
    }
    // An interrupted thread cannot park, and would spin.
    if (round < SPINS + YIELDS || Thread.currentThread().isInterrupted()) {
      giveWay();
    } else {
      LockSupport.parkNanos(PARK_NANOS);
    }
    return Math.min(round + 1, SPINS + YIELDS);
  }

  /** The same, for a waiter that another thread is sure to unpark, and so needs no alarm. */
  public static int pauseUntilUnparked(int round) {
    if (round < SPINS || Thread.currentThread().isInterrupted()) {
      return pause(round);
    }
    LockSupport.park();
    return round;
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler taking the hint.
  private static void giveWay() {
    Thread.yield();
  }
}
