package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * A ring of four slots with a lock for each end. Positions count two laps, to tell full from empty.
 */
public class BoundedRing<E> extends AbstractQueue<E> {
  static final int CAPACITY = 4;
  static final int POSITIONS = 2 * CAPACITY;

  private final Object putLock = new Object();
  private final Object takeLock = new Object();
  final AtomicReferenceArray<E> slots = new AtomicReferenceArray<>(CAPACITY);
  final AtomicInteger head = new AtomicInteger();
  final AtomicInteger tail = new AtomicInteger();

  void advance(AtomicInteger end) {
    end.set((end.get() + 1) % POSITIONS);
  }

  void free(int slot) {
    slots.set(slot, null);
    advance(head);
  }

  private int count() {
    return Math.floorMod(tail.get() - head.get(), POSITIONS);
  }

  @Override
  public boolean offer(E item) {
    requireNonNull(item);
    synchronized (putLock) {
      if (count() == CAPACITY) {
        return false;
      }
      slots.set(tail.get() % CAPACITY, item);
      advance(tail);
      return true;
    }
  }

  @Override
  public E poll() {
    synchronized (takeLock) {
      if (head.get() == tail.get()) {
        return null;
      }
      int slot = head.get() % CAPACITY;
      E item = slots.get(slot);
      free(slot);
      return item;
    }
  }

  @Override
  public E peek() {
    synchronized (takeLock) {
      return head.get() == tail.get() ? null : slots.get(head.get() % CAPACITY);
    }
  }

  @Override
  public int size() {
    synchronized (takeLock) {
      return count();
    }
  }

  @Override
  public Iterator<E> iterator() {
    synchronized (takeLock) {
      return IntStream.range(0, count())
          .mapToObj(i -> slots.get((head.get() + i) % CAPACITY))
          .toList()
          .iterator();
    }
  }

  /** Wraps a position around in two writes, so the other end can see one that is out of range. */
  public static class TornWrap<E> extends BoundedRing<E> {
    @Override
    void advance(AtomicInteger end) {
      if (end.incrementAndGet() == POSITIONS) {
        end.set(0);
      }
    }
  }

  /** Hands a slot back before it clears it, which wipes out an offer to a ring that was full. */
  public static class LateClear<E> extends BoundedRing<E> {
    @Override
    void free(int slot) {
      advance(head);
      slots.set(slot, null);
    }
  }
}
