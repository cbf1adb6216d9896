package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;

/** A ring of four slots without locks, for one producer and one consumer only. */
public class SpscRing extends AbstractQueue<Long> {
  static final int CAPACITY = 4;

  final Long[] slots = new Long[CAPACITY];
  final AtomicLong tail = new AtomicLong();
  private final AtomicLong head = new AtomicLong();

  static int slot(long position) {
    return (int) (position % CAPACITY);
  }

  void publish(long position, Long item) {
    slots[slot(position)] = item;
    tail.set(position + 1);
  }

  @Override
  public boolean offer(Long item) {
    requireNonNull(item);
    long position = tail.get();
    if (position - head.get() == CAPACITY) {
      return false;
    }
    publish(position, item);
    return true;
  }

  @Override
  public Long poll() {
    long position = head.get();
    if (position == tail.get()) {
      return null;
    }
    Long item = slots[slot(position)];
    head.set(position + 1);
    return item;
  }

  @Override
  public Long peek() {
    long position = head.get();
    return position == tail.get() ? null : slots[slot(position)];
  }

  @Override
  public int size() {
    // The head is read first, so that the result is never negative and isEmpty is exact.
    long taken = head.get();
    return (int) Math.min(tail.get() - taken, CAPACITY);
  }

  @Override
  public Iterator<Long> iterator() {
    throw new UnsupportedOperationException();
  }

  /** Moves the tail before it fills the slot, so the consumer takes what was there before. */
  public static class EarlyTail extends SpscRing {
    @Override
    void publish(long position, Long item) {
      tail.set(position + 1);
      slots[slot(position)] = item;
    }
  }

  /** Moves the tail with an opaque write, which Java may reorder with the filling of the slot. */
  public static class UnorderedTail extends SpscRing {
    @Override
    void publish(long position, Long item) {
      slots[slot(position)] = item;
      tail.setOpaque(position + 1);
    }
  }
}
