package org.moveright.check.subjects;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;

/** Classes that do what a checker might take for a fault, and faults that it might not see. */
@SuppressWarnings("serial")
public final class Unusual {
  private Unusual() {}

  /** Correct. It compares keys and values with ==, and its iterators fail fast. */
  public static Map<Object, Object> identityMap() {
    return Collections.synchronizedMap(new IdentityHashMap<>());
  }

  /** Correct, if it is known to evict beyond ten entries. */
  public static Map<Long, Long> cache() {
    return Collections.synchronizedMap(
        new LinkedHashMap<>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Long, Long> eldest) {
            return size() > 10;
          }
        });
  }

  /** Correct. It takes only strings, and has them in reverse. */
  public static class Names extends ConcurrentSkipListSet<String> {
    public Names() {
      super(String.CASE_INSENSITIVE_ORDER.reversed());
    }
  }

  /** Correct, and its own model. It asserts that it has its monitor, and one method waits. */
  public static class Gate {
    int permits;

    public synchronized void release() {
      permits++;
      changed();
    }

    void changed() {
      assert Thread.holdsLock(this);
      notifyAll();
    }

    public synchronized void acquire() throws InterruptedException {
      while (permits == 0) {
        wait(0);
      }
      permits--;
    }

    /** Wakes the waiters only if it is the first, and {@code wait(0)} has no limit to help them. */
    public static class WakesOnce extends Gate {
      @Override
      void changed() {
        if (permits == 1) {
          notify();
        }
      }
    }

    /** Right but for a wake-up with no cause, since it never closes again. */
    public static class TrustsItsWait {
      private boolean open;

      public synchronized void open() {
        open = true;
        notifyAll();
      }

      @SuppressWarnings("WaitNotInLoop")
      public synchronized void pass() throws InterruptedException {
        if (!open) {
          wait();
        }
      }
    }
  }

  /** The model of {@link Gate}, which says that a call must wait without doing so. */
  public static class GateModel {
    private int permits;

    public void release() {
      permits++;
    }

    public void acquire() throws InterruptedException {
      if (permits == 0) {
        throw new InterruptedException();
      }
      permits--;
    }
  }

  /** Its assertion fails, as it would under Surefire. */
  public static class Asserts extends ConcurrentHashMap<Long, Long> {
    @Override
    public Long put(Long key, Long value) {
      assert size() < 20 : "too many";
      return super.put(key, value);
    }
  }

  /** Two faults that one thread shows, and one race. */
  public static class ThreeFaults extends ConcurrentSkipListMap<Long, Long> {
    @Override
    public void clear() {}

    @Override
    public Long lowerKey(Long key) {
      return floorKey(key);
    }

    @Override
    public Map.Entry<Long, Long> pollLastEntry() {
      Map.Entry<Long, Long> last = lastEntry();
      if (last != null) {
        remove(last.getKey());
      }
      return last;
    }
  }

  /** Each thread has ids of its own, which is no fault, and nothing that one thread can model. */
  public static class IdsByThread {
    private final AtomicInteger blocks = new AtomicInteger();

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<AtomicInteger> block =
        ThreadLocal.withInitial(() -> new AtomicInteger(1_000_000 * blocks.getAndIncrement()));

    public int next() {
      return block.get().incrementAndGet();
    }
  }

  /** Its constructor never returns. */
  public static class NeverMade extends ConcurrentHashMap<Long, Long> {
    public NeverMade() throws InterruptedException {
      new CountDownLatch(1).await();
    }
  }
}
