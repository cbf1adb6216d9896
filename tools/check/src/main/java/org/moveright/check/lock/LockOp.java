package org.moveright.check.lock;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.moveright.check.Race;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Form;
import org.moveright.check.contract.Op;
import org.moveright.check.contract.Seen;
import org.moveright.history.Ending;
import org.moveright.history.Event;

/** An operation of a {@code Lock}, or of one side of a {@code ReadWriteLock}. */
record LockOp(Form form, Class<?> owner, Way way, boolean shared) implements Op {
  /** The result of an unlock by a thread whose tryLock failed. */
  static final Ending NOT_HELD =
      new Ending("was left out, as its thread did not hold the lock", "be left out");

  /** A day's wait is as long as for ever. */
  enum Way {
    LOCK("lock()"),
    UNLOCK("unlock()"),
    TRY("tryLock()"),
    INTERRUPTIBLY("lockInterruptibly()"),
    TRY_AT_ONCE("tryLock(0, DAYS)"),
    TRY_FOR_A_DAY("tryLock(1, DAYS)");

    private final String text;

    Way(String text) {
      this.text = text;
    }
  }

  /** What the operations are called on: a lock's sides, and how often each thread holds each. */
  static final class Target {
    private final Lock[] sides;
    private final int[][] holds = new int[2][Race.MAX_THREADS - Event.BEFORE];

    Target(Lock exclusive, Lock shared) {
      sides = new Lock[] {Seen.watched(exclusive), Seen.watched(shared)};
    }
  }

  /** Returns those of one side, which a method of the owner may give. */
  static Stream<LockOp> of(Class<?> owner, String getter, boolean shared) {
    return Stream.of(Way.values())
        .map(way -> new LockOp(Form.of(getter + way.text), owner, way, shared));
  }

  @Override
  public boolean mayWait() {
    return way == Way.LOCK || way == Way.INTERRUPTIBLY || way == Way.TRY_FOR_A_DAY;
  }

  /** Returns its result if it gets the lock. */
  Object success() {
    return way == Way.LOCK || way == Way.INTERRUPTIBLY ? Ending.NOTHING : true;
  }

  @Override
  public Object perform(Object target, BoundCall call) throws InterruptedException {
    int side = shared ? 1 : 0;
    Lock lock = ((Target) target).sides[side];
    int[] holds = ((Target) target).holds[side];
    int thread = call.thread - Event.BEFORE;
    if (way == Way.UNLOCK) {
      if (holds[thread] == 0) {
        return NOT_HELD;
      }
      holds[thread]--;
      lock.unlock();
      return Ending.NOTHING;
    }
    boolean got = acquire(lock);
    holds[thread] += got ? 1 : 0;
    return got ? success() : false;
  }

  @SuppressWarnings("LockNotBeforeTry") // The unlock is a call of its own.
  private boolean acquire(Lock lock) throws InterruptedException {
    if (way == Way.LOCK) {
      lock.lock();
    } else if (way == Way.INTERRUPTIBLY) {
      lock.lockInterruptibly();
    } else {
      return way == Way.TRY ? lock.tryLock() : lock.tryLock(mayWait() ? 1 : 0, TimeUnit.DAYS);
    }
    return true;
  }
}
