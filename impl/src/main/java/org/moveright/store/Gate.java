package org.moveright.store;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.moveright.core.Backoff;

/**
 * Counts the calls that are under way, by the epoch in which they began. So a store can wait for
 * them all before it closes, and can tell when none is left that could hold a node that it freed.
 */
public final class Gate {
  private static final VarHandle COUNT = MethodHandles.arrayElementVarHandle(int[].class);

  /** Stripes are this many ints apart, so that they share no cache line. */
  private static final int STRIDE = 32;

  private final int stripes;

  /** For each stripe, the calls of the even and of the odd epoch. */
  private final int[] counts;

  private volatile long epoch;
  private volatile boolean closed;

  /** Spreads threads over this many counters. */
  public Gate(int stripes) {
    this.stripes = stripes;
    counts = new int[(stripes + 1) * STRIDE];
  }

  /** Lets a call in, and returns what to give to {@link #leave}, or -1 if the gate is closed. */
  public int enter() {
    int stripe = stripes == 1 ? 0 : (int) (Thread.currentThread().getId() % stripes);
    while (true) {
      long seen = epoch;
      int pass = place(stripe, seen);
      add(pass, 1);
      if (closed) {
        leave(pass);
        return -1;
      }
      if (epoch == seen) {
        return pass;
      }
      leave(pass);
    }
  }

  /** Ends a call. */
  public void leave(int pass) {
    add(pass, -1);
  }

  /**
   * Begins the next epoch, if every call of the one before this has ended, and says whether it did.
   * One thread at a time may call this.
   */
  public boolean tryAdvance() {
    long now = epoch;
    if (hasCalls(now - 1)) {
      return false;
    }
    epoch = now + 1;
    return true;
  }

  /** Lets no more calls in, and waits for the rest. Says whether it was open. */
  boolean close() {
    boolean wasOpen = !closed;
    closed = true;
    for (int round = 0; hasCalls(0) || hasCalls(1); ) {
      round = Backoff.pause(round);
    }
    return wasOpen;
  }

  private boolean hasCalls(long ofEpoch) {
    for (int stripe = 0; stripe < stripes; stripe++) {
      if ((int) COUNT.getVolatile(counts, place(stripe, ofEpoch)) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int place(int stripe, long ofEpoch) {
    return stripe * STRIDE + STRIDE / 2 + (int) (ofEpoch & 1);
  }

  private void add(int pass, int change) {
    int unused = (int) COUNT.getAndAdd(counts, pass, change);
  }
}
