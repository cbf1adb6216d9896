package com.example;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** A lock whose waiters park. It is not reentrant, and a newcomer may overtake them. */
public class QueuedLock {
  final AtomicBoolean held = new AtomicBoolean();
  final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  public boolean tryLock() {
    return held.compareAndSet(false, true);
  }

  public void lock() {
    waiters.add(Thread.currentThread());
    while (!tryLock()) {
      LockSupport.park(this);
    }
    waiters.remove(Thread.currentThread());
  }

  public void unlock() {
    held.set(false);
    LockSupport.unpark(waiters.peek());
  }
}
