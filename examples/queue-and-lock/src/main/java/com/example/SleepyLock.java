package com.example;

import java.util.concurrent.locks.LockSupport;

/** A wrong lock, which looks for a waiter too soon. */
public class SleepyLock extends QueuedLock {
  @Override
  public void unlock() {
    Thread next = waiters.peek();
    held.set(false); // A thread that has come since the peek may already be asleep.
    LockSupport.unpark(next);
  }
}
