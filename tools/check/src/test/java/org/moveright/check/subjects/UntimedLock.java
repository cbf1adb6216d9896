package org.moveright.check.subjects;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** A lock that supports neither timeouts, interrupts nor conditions. */
public abstract class UntimedLock implements Lock {
  final AtomicReference<Thread> owner = new AtomicReference<>();

  boolean isMine() {
    return Thread.currentThread().equals(owner.get());
  }

  void requireMine() {
    if (!isMine()) {
      throw new IllegalMonitorStateException();
    }
  }

  @Override
  public void lockInterruptibly() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean tryLock(long timeout, TimeUnit unit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Condition newCondition() {
    throw new UnsupportedOperationException();
  }
}
