package org.moveright.check.subjects;

import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** An unbounded priority queue in a binary heap under one monitor. It gives the least first. */
public class HeapQueue extends AbstractQueue<Long> {
  private final List<Long> heap = new ArrayList<>();
  volatile Long root;

  synchronized void append(Long item) {
    heap.add(requireNonNull(item));
    root = heap.get(0);
  }

  synchronized void raiseLast() {
    for (int i = heap.size() - 1; i > 0 && less(i, (i - 1) / 2); i = (i - 1) / 2) {
      swap(i, (i - 1) / 2);
    }
  }

  private boolean less(int i, int j) {
    return heap.get(i) < heap.get(j);
  }

  private void swap(int i, int j) {
    Collections.swap(heap, i, j);
    root = heap.get(0);
  }

  @Override
  public boolean offer(Long item) {
    synchronized (this) {
      append(item);
      raiseLast();
      return true;
    }
  }

  @Override
  public synchronized Long poll() {
    if (heap.isEmpty()) {
      return null;
    }
    swap(0, heap.size() - 1);
    Long least = heap.remove(heap.size() - 1);
    for (int i = 0, child = 1; child < heap.size(); i = child, child = 2 * i + 1) {
      if (child + 1 < heap.size() && less(child + 1, child)) {
        child++;
      }
      if (!less(child, i)) {
        break;
      }
      swap(i, child);
    }
    if (heap.isEmpty()) {
      root = null;
    }
    return least;
  }

  @Override
  public Long peek() {
    synchronized (this) {
      return root;
    }
  }

  @Override
  public synchronized int size() {
    return heap.size();
  }

  @Override
  public synchronized Iterator<Long> iterator() {
    return List.copyOf(heap).iterator();
  }

  /** Peeks without the monitor, and so sees the large element that a poll is still sifting down. */
  public static class UnlockedPeek extends HeapQueue {
    @Override
    public Long peek() {
      return root;
    }
  }

  /** Lets go of the monitor between appending and sifting up, so an element can stay too low. */
  public static class SplitOffer extends HeapQueue {
    @Override
    public boolean offer(Long item) {
      append(item);
      raiseLast();
      return true;
    }
  }
}
