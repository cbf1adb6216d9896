package com.example;

import java.util.concurrent.atomic.AtomicInteger;

/** A lock that serves threads in the order in which they came. */
public final class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  /** Waits for the lock, and returns the ticket with which to give it up. */
  public int lock() {
    int ticket = next.getAndIncrement(); // Take
    while (serving != ticket) { // Await
      Thread.onSpinWait();
    }
    return ticket;
  }

  /** Lets the holder of the next ticket in. */
  public void unlock(int ticket) {
    serving = ticket + 1; // Release
  }
}
