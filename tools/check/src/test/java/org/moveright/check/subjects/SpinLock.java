package org.moveright.check.subjects;

/** A lock that spins, and is not reentrant. */
public class SpinLock extends UntimedLock {
  @Override
  public boolean tryLock() {
    return owner.compareAndSet(null, Thread.currentThread());
  }

  @Override
  public void lock() {
    while (!tryLock()) {
      Thread.onSpinWait();
    }
  }

  @Override
  public void unlock() {
    requireMine();
    owner.set(null);
  }

  /** Tests and then sets in two steps, so two threads can both get the lock. */
  public static class TestThenSet extends SpinLock {
    @Override
    public boolean tryLock() {
      if (owner.get() != null) {
        return false;
      }
      owner.set(Thread.currentThread());
      return true;
    }
  }
}
