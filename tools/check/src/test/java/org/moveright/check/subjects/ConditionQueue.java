package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** A blocking queue of two elements, with one lock and a condition for each side. */
public class ConditionQueue<E> extends UntimedQueue<E> {
  private static final int CAPACITY = 2;

  private final Lock lock = new ReentrantLock();
  private final Condition notFull = lock.newCondition();
  final Condition notEmpty = lock.newCondition();
  final Queue<E> items = new ArrayDeque<>();

  <T> T locked(Supplier<T> action) {
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }

  void signalAdded() {
    notEmpty.signal();
  }

  private boolean enqueue(E item) {
    items.add(item);
    signalAdded();
    return true;
  }

  private E dequeue() {
    notFull.signal();
    return items.remove();
  }

  @Override
  public void put(E item) throws InterruptedException {
    requireNonNull(item);
    lock.lockInterruptibly();
    try {
      while (items.size() == CAPACITY) {
        notFull.await();
      }
      enqueue(item);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public E take() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      while (items.isEmpty()) {
        notEmpty.await();
      }
      return dequeue();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public boolean offer(E item) {
    requireNonNull(item);
    return locked(() -> items.size() < CAPACITY && enqueue(item));
  }

  @Override
  public E poll() {
    return locked(() -> items.isEmpty() ? null : dequeue());
  }

  @Override
  public boolean remove(Object item) {
    return locked(
        () -> {
          notFull.signal();
          return items.remove(item);
        });
  }

  @Override
  public E peek() {
    return locked(items::peek);
  }

  @Override
  public int size() {
    return locked(items::size);
  }

  @Override
  public int remainingCapacity() {
    return CAPACITY - size();
  }

  @Override
  public Iterator<E> iterator() {
    return locked(() -> List.copyOf(items)).iterator();
  }

  /** Signals only when the queue was empty, so a second consumer sleeps beside an element. */
  public static class SignalsOnlyWhenEmpty<E> extends ConditionQueue<E> {
    @Override
    void signalAdded() {
      if (items.size() == 1) {
        notEmpty.signal();
      }
    }
  }

  /** Does not signal in remove(Object), so a producer sleeps though there is room. */
  public static class SilentRemove<E> extends ConditionQueue<E> {
    @Override
    public boolean remove(Object item) {
      return locked(() -> items.remove(item));
    }
  }
}
