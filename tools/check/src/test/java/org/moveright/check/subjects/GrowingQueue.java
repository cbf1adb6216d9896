package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.stream.IntStream;

/** An unbounded queue under one monitor, in a circular array that doubles when it is full. */
public class GrowingQueue extends AbstractQueue<Long> {
  private Long[] slots = new Long[16];
  private int head;
  private int tail;

  synchronized int length() {
    return slots.length;
  }

  synchronized Long[] doubled() {
    Long[] larger = new Long[2 * slots.length];
    for (int i = head; i < tail; i++) {
      larger[i % larger.length] = slots[i % slots.length];
    }
    return larger;
  }

  synchronized void install(Long[] larger) {
    slots = larger;
  }

  void grow() {
    synchronized (this) {
      if (size() == slots.length) {
        install(doubled());
      }
    }
  }

  private synchronized boolean append(Long item) {
    if (size() == slots.length) {
      return false;
    }
    slots[tail++ % slots.length] = item;
    return true;
  }

  @Override
  public boolean offer(Long item) {
    while (!append(requireNonNull(item))) {
      grow();
    }
    return true;
  }

  @Override
  public synchronized Long poll() {
    return head == tail ? null : slots[head++ % slots.length];
  }

  @Override
  public synchronized Long peek() {
    return head == tail ? null : slots[head % slots.length];
  }

  @Override
  public synchronized int size() {
    return tail - head;
  }

  @Override
  public synchronized Iterator<Long> iterator() {
    return IntStream.range(head, tail).mapToObj(i -> slots[i % slots.length]).toList().iterator();
  }

  /**
   * From 1,024 slots on, lets go of the monitor between copying and installing, and loses an offer.
   */
  public static class StaleCopy extends GrowingQueue {
    @Override
    void grow() {
      if (length() < 1024) {
        super.grow();
      } else {
        install(doubled());
      }
    }
  }

  /** From 2,048 slots on, installs the new array before it is filled, so a poll finds nothing. */
  public static class EarlyInstall extends GrowingQueue {
    @Override
    void grow() {
      if (length() < 2048) {
        super.grow();
        return;
      }
      Long[] contents;
      Long[] larger;
      synchronized (this) {
        contents = doubled();
        larger = new Long[contents.length];
        install(larger);
      }
      for (int i = 0; i < contents.length; i++) {
        if (contents[i] != null) {
          larger[i] = contents[i];
        }
      }
    }
  }
}
