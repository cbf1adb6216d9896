package org.moveright.o2;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreeModeLockTest {
  private final ThreeModeLock lock = new ThreeModeLock() {};

  /** Fails unless the action comes to sleep, and ends after the release. */
  private static void waitsFor(Runnable release, Runnable action) throws InterruptedException {
    Thread thread = new Thread(action);
    thread.setDaemon(true);
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING) {
      assertThat(thread.isAlive()).as("it waits").isTrue();
      Thread.sleep(1);
    }
    release.run();
    thread.join();
  }

  @Test
  void readersStandBesideEachOtherAndBesideAWriter() {
    lock.readLock();
    lock.writeLock();
    lock.readLock();
    lock.unlock();
    lock.readUnlock();
    assertThat(lock.isInUse()).isTrue();
    lock.readUnlock();
    assertThat(lock.isInUse()).isFalse();
  }

  @Test
  void aWriterWaitsForAWriter() throws InterruptedException {
    lock.writeLock();
    waitsFor(lock::unlock, lock::writeLock);
  }

  @Test
  void anUpgradeWaitsForAReader() throws InterruptedException {
    lock.readLock();
    lock.writeLock();
    waitsFor(lock::readUnlock, lock::upgrade);
  }

  @Test
  void anExclusiveLockKeepsOutBothOtherModes() throws InterruptedException {
    lock.writeLock();
    lock.upgrade();
    assertThat(lock.tryWriteLock()).isFalse();
    waitsFor(lock::unlock, lock::readLock);
  }
}
