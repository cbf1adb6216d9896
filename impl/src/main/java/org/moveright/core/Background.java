package org.moveright.core;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The one thread that all trees share for work that they put off. It is a daemon, starts when there
 * is work, and ends a tenth of a second after the last.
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

  private Background() {}

  /** Has the task run soon, and says whether it will. A caller must be able to do without. */
  public static boolean offer(Runnable task) {
    try {
      POOL.execute(task);
      return true;
    } catch (OutOfMemoryError noMoreThreads) {
      POOL.remove(task);
      return false;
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
