package org.moveright.check.subjects;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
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

  /** Its own model, with room for one item. Its notify may wake a thread of its own side. */
  public static class Slot {
    private Integer item;

    public synchronized void put(int next) throws InterruptedException {
      while (item != null) {
        wait();
      }
      item = next;
      notify();
    }

    public synchronized int take() throws InterruptedException {
      while (item == null) {
        wait();
      }
      int taken = item;
      item = null;
      notify();
      return taken;
    }
  }

  /** Counts in twos, though its model is {@link Tally}. */
  public static class DoubleTally extends Tally {
    @Override
    public synchronized int next() {
      return 2 * super.next();
    }
  }

  public static class Tally {
    private int count;

    public synchronized int next() {
      return ++count;
    }

    public synchronized int last() {
      return count;
    }
  }

  /** Its own model. Its clear takes no lock, so a pop can find its item gone. */
  public static class RacyClear {
    private volatile Integer item;

    public synchronized void push(int next) {
      item = next;
    }

    public synchronized int pop() {
      return item == null ? -1 : item.intValue();
    }

    public void clear() {
      item = null;
    }
  }

  /** Two threads can get equal tickets, which say so only by their equals. */
  public static class Tickets {
    private int next;

    public static final class Ticket {
      private final int number;

      Ticket(int number) {
        this.number = number;
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Ticket ticket && ticket.number == number;
      }

      @Override
      public int hashCode() {
        return number;
      }
    }

    public Ticket draw() {
      return new Ticket(next++);
    }
  }

  /** Its only shared state is inside a class of the JDK that is not instrumented. */
  public static class Journal {
    private final StringBuilder text = new StringBuilder();

    public int append() {
      return text.append('x').length();
    }
  }

  /** It takes itself for full, always. */
  public static class NeverTakes extends ConcurrentLinkedQueue<Long> {
    @Override
    public boolean offer(Long element) {
      return false;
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
