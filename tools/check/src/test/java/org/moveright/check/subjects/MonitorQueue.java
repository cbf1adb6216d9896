package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.stream.Stream;

/** A blocking queue of one element, whose producers and consumers wait on the same monitor. */
public class MonitorQueue<E> extends UntimedQueue<E> {
  E item;

  synchronized void wake() {
    notifyAll();
  }

  synchronized void awaitItem() throws InterruptedException {
    while (item == null) {
      wait();
    }
  }

  @Override
  public synchronized boolean offer(E offered) {
    requireNonNull(offered);
    if (item != null) {
      return false;
    }
    item = offered;
    wake();
    return true;
  }

  @Override
  public synchronized E poll() {
    E taken = item;
    if (taken != null) {
      item = null;
      wake();
    }
    return taken;
  }

  @Override
  public synchronized void put(E offered) throws InterruptedException {
    while (!offer(offered)) {
      wait();
    }
  }

  @Override
  public synchronized E take() throws InterruptedException {
    awaitItem();
    return poll();
  }

  @Override
  public synchronized E peek() {
    return item;
  }

  @Override
  public int size() {
    return peek() == null ? 0 : 1;
  }

  @Override
  public int remainingCapacity() {
    return 1 - size();
  }

  @Override
  public Iterator<E> iterator() {
    return Stream.ofNullable(peek()).iterator();
  }

  /** Wakes only one thread, which may be a consumer when a producer is needed. */
  public static class NotifyOne<E> extends MonitorQueue<E> {
    @Override
    synchronized void wake() {
      notify();
    }
  }

  /** Does not look again after waiting, so take returns null if another thread was faster. */
  public static class IfForWhile<E> extends MonitorQueue<E> {
    @SuppressWarnings("WaitNotInLoop")
    @Override
    synchronized void awaitItem() throws InterruptedException {
      if (item == null) {
        wait();
      }
    }
  }
}
