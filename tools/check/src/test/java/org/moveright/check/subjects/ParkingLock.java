package org.moveright.check.subjects;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/** A reentrant, unfair lock, whose waiters queue up and park. */
public class ParkingLock extends UntimedLock {
  final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();
  int holds;

  private boolean acquire() {
    if (isMine()) {
      reenter();
      return true;
    }
    if (!owner.compareAndSet(null, Thread.currentThread())) {
      return false;
    }
    holds = 1;
    return true;
  }

  void reenter() {
    holds++;
  }

  void release() {
    owner.set(null);
    LockSupport.unpark(waiters.peek());
  }

  @Override
  public boolean tryLock() {
    return acquire();
  }

  @Override
  public void lock() {
    if (acquire()) {
      return;
    }
    waiters.add(Thread.currentThread());
    while (!acquire()) {
      LockSupport.park();
    }
    waiters.remove(Thread.currentThread());
  }

  @Override
  public void unlock() {
    requireMine();
    if (holds > 1) {
      holds--;
    } else {
      release();
    }
  }

  /** Looks for a waiter before it lets go, so one that arrives in between sleeps for ever. */
  public static class LostUnpark extends ParkingLock {
    @Override
    void release() {
      Thread next = waiters.peek();
      owner.set(null);
      LockSupport.unpark(next);
    }
  }

  /** Defers to waiters in tryLock only after acquiring, and so returns false with the lock held. */
  public static class LeakyTryLock extends ParkingLock {
    @Override
    public boolean tryLock() {
      return super.tryLock() && waiters.isEmpty();
    }
  }

  /** Does not count a second hold, so the inner unlock lets go of the lock. */
  public static class UncountedReentry extends ParkingLock {
    @Override
    void reenter() {}
  }

  /** Resets the count of holds after letting go, when it may already be the next owner's. */
  public static class LateReset extends ParkingLock {
    @Override
    void release() {
      super.release();
      holds = 0;
    }
  }
}
