package org.moveright.core;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Work that a tree puts off. All trees share one thread for it, which is a daemon, starts when
 * there is work, and ends a tenth of a second after the last.
 */
public final class Background {
  /** The thread's name. */
  public static final String THREAD = "moveright-background";

  private static final long IDLE_MILLIS = 100;
  private static final ThreadPoolExecutor POOL =
      new ThreadPoolExecutor(
          1,
          1,
          IDLE_MILLIS,
          TimeUnit.MILLISECONDS,
          new LinkedBlockingQueue<>(),
          Background::thread);

  static {
    POOL.allowCoreThreadTimeOut(true);
  }

  private final Runnable work;
  private final AtomicBoolean queued = new AtomicBoolean();
  private final AtomicInteger turns = new AtomicInteger();

  /** Takes work that ends soon, since others wait for the thread. */
  public Background(Runnable work) {
    this.work = work;
  }

  /** Has the work begun again soon. A caller must be able to do without, if no thread can start. */
  public void request() {
    if (queued.get() || !queued.compareAndSet(false, true)) {
      return;
    }
    turns.incrementAndGet();
    Runnable turn = this::takeTurn;
    try {
      POOL.execute(turn);
    } catch (OutOfMemoryError noMoreThreads) {
      POOL.remove(turn);
      queued.set(false);
      turns.decrementAndGet();
    }
  }

  private void takeTurn() {
    queued.set(false);
    try {
      work.run();
    } finally {
      turns.decrementAndGet();
    }
  }

  /** Waits until all that was requested has been done. */
  public void await() {
    for (int round = 0; turns.get() > 0; ) {
      round = Backoff.pause(round);
    }
  }

  private static Thread thread(Runnable worker) {
    // It serves every caller, so it inherits nothing from the one that happens to start it.
    Thread thread = new Thread(null, worker, THREAD, 0, false);
    thread.setContextClassLoader(null);
    thread.setDaemon(true);
    return thread;
  }
}
