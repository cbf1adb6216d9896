package com.example;

/** A ticket lock with a fault: two threads can take the same ticket. */
public final class RacyTicketLock {
  private volatile int next;
  private volatile int serving;

  /** Waits for the lock, and returns the ticket with which to give it up. */
  public int lock() {
    int ticket = next++; // Take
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
