package com.example;

import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A bounded queue for one producer and one consumer. A slot is free when it holds null. */
public class RingQueue<E> extends AbstractQueue<E> {
  private final AtomicReferenceArray<E> slots;

  /** Only the producer uses this. */
  private int tail;

  /** Only the consumer uses this. */
  private int head;

  public RingQueue(int capacity) {
    slots = new AtomicReferenceArray<>(capacity);
  }

  @Override
  public boolean offer(E element) {
    if (slots.get(tail) != null) {
      return false;
    }
    slots.set(tail, element);
    tail = (tail + 1) % slots.length();
    return true;
  }

  @Override
  public E poll() {
    E element = slots.get(head);
    if (element != null) {
      slots.set(head, null);
      head = (head + 1) % slots.length();
    }
    return element;
  }

  @Override
  public E peek() {
    return slots.get(head);
  }

  /** Counts the slots one by one, so it is exact only when no thread changes them. */
  @Override
  public int size() {
    int count = 0;
    for (int i = 0; i < slots.length(); i++) {
      count += slots.get(i) == null ? 0 : 1;
    }
    return count;
  }

  @Override
  public Iterator<E> iterator() {
    throw new UnsupportedOperationException();
  }
}
