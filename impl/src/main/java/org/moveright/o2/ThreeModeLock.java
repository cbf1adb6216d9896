package org.moveright.o2;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.moveright.core.Backoff;

/**
 * The paper's three locks. Any number of r-locks can stand beside one w-lock, and that can be
 * upgraded to an x-lock, which stands alone. They are neither reentrant nor fair.
 */
abstract class ThreeModeLock {
  private static final int FREE = 0;
  private static final int WRITE = 1;
  private static final int EXCLUSIVE = 2;

  private static final VarHandle READERS;
  private static final VarHandle MODE;

  static {
    try {
      READERS = MethodHandles.lookup().findVarHandle(ThreeModeLock.class, "readers", int.class);
      MODE = MethodHandles.lookup().findVarHandle(ThreeModeLock.class, "mode", int.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  // A reader and an upgrade each write their own field and then read the other, so one of them
  // sees the other.
  private volatile int readers;
  private volatile int mode;

  final void readLock() {
    countReaders(1);
    while (mode == EXCLUSIVE) {
      countReaders(-1);
      for (int round = 0; mode == EXCLUSIVE; ) {
        round = Backoff.pause(round);
      }
      countReaders(1);
    }
  }

  final void readUnlock() {
    countReaders(-1);
  }

  private void countReaders(int change) {
    int unused = (int) READERS.getAndAdd(this, change);
  }

  final void writeLock() {
    for (int round = 0; !tryWriteLock(); ) {
      round = Backoff.pause(round);
    }
  }

  final boolean tryWriteLock() {
    return mode == FREE && MODE.compareAndSet(this, FREE, WRITE);
  }

  /** Takes the x-lock if nobody holds any lock, and says whether it did. */
  final boolean tryExclusive() {
    if (!tryWriteLock()) {
      return false;
    }
    mode = EXCLUSIVE;
    if (readers != 0) {
      unlock();
      return false;
    }
    return true;
  }

  /** Turns the caller's w-lock into an x-lock: keeps new readers out, and waits for the others. */
  final void upgrade() {
    mode = EXCLUSIVE;
    for (int round = 0; readers != 0; ) { // AwaitReaders
      round = Backoff.pause(round);
    }
  }

  /** Says whether the caller, which holds the w-lock, has upgraded it. */
  final boolean isUpgraded() {
    return mode == EXCLUSIVE;
  }

  /** Gives up a w-lock or an x-lock. */
  final void unlock() {
    MODE.setRelease(this, FREE);
  }

  final boolean isInUse() {
    return readers != 0 || mode != FREE;
  }
}
