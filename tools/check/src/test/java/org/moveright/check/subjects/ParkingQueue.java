package org.moveright.check.subjects;

import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;

/** An unbounded blocking queue for any number of producers and one consumer, which parks. */
public class ParkingQueue<E> extends UntimedQueue<E> {
  private final Queue<E> items = new LinkedQueue<>();
  volatile Thread sleeper;

  void sleep() {
    sleeper = Thread.currentThread();
    if (isEmpty()) {
      LockSupport.park();
    }
    sleeper = null;
  }

  @Override
  public boolean offer(E item) {
    items.add(item);
    LockSupport.unpark(sleeper);
    return true;
  }

  @Override
  public void put(E item) {
    add(item);
  }

  @Override
  public E take() throws InterruptedException {
    while (isEmpty()) {
      sleep();
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
    }
    return items.remove();
  }

  @Override
  public E poll() {
    return items.poll();
  }

  @Override
  public E peek() {
    return items.peek();
  }

  @Override
  public boolean isEmpty() {
    return items.isEmpty();
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Iterator<E> iterator() {
    return items.iterator();
  }

  /** Does not look again after naming itself the sleeper, so an offer just before wakes nobody. */
  public static class LostWakeUp<E> extends ParkingQueue<E> {
    @SuppressWarnings("LockSupportParkNotInLoop")
    @Override
    void sleep() {
      sleeper = Thread.currentThread();
      LockSupport.park();
      sleeper = null;
    }
  }
}
