package org.moveright.check.subjects;

import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** An unbounded deque under one monitor, whose iterators are of a copy. */
public class LockedDeque<E> extends AbstractQueue<E> implements Deque<E> {
  final Deque<E> items = new ArrayDeque<>();

  private static <E> E present(E item) {
    if (item == null) {
      throw new NoSuchElementException();
    }
    return item;
  }

  @Override
  public boolean offerFirst(E item) {
    synchronized (this) {
      return items.offerFirst(item);
    }
  }

  @Override
  public synchronized boolean offerLast(E item) {
    return items.offerLast(item);
  }

  @Override
  public synchronized E pollFirst() {
    return items.pollFirst();
  }

  @Override
  public E pollLast() {
    synchronized (this) {
      return items.pollLast();
    }
  }

  @Override
  public synchronized E peekFirst() {
    return items.peekFirst();
  }

  @Override
  public synchronized E peekLast() {
    return items.peekLast();
  }

  @Override
  public synchronized boolean removeFirstOccurrence(Object item) {
    return items.removeFirstOccurrence(item);
  }

  @Override
  public synchronized boolean removeLastOccurrence(Object item) {
    return items.removeLastOccurrence(item);
  }

  @Override
  public synchronized int size() {
    return items.size();
  }

  @Override
  public synchronized Iterator<E> iterator() {
    return List.copyOf(items).iterator();
  }

  @Override
  public Iterator<E> descendingIterator() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addFirst(E item) {
    offerFirst(item);
  }

  @Override
  public void addLast(E item) {
    offerLast(item);
  }

  @Override
  public E removeFirst() {
    return present(pollFirst());
  }

  @Override
  public E removeLast() {
    return present(pollLast());
  }

  @Override
  public E getFirst() {
    return present(peekFirst());
  }

  @Override
  public E getLast() {
    return present(peekLast());
  }

  @Override
  public boolean offer(E item) {
    return offerLast(item);
  }

  @Override
  public E poll() {
    return pollFirst();
  }

  @Override
  public E peek() {
    return peekFirst();
  }

  @Override
  public void push(E item) {
    addFirst(item);
  }

  @Override
  public E pop() {
    return removeFirst();
  }

  @Override
  public boolean remove(Object item) {
    return removeFirstOccurrence(item);
  }

  /** Peeks and then removes in pollLast, so both ends can take the only element. */
  public static class RacyPollLast<E> extends LockedDeque<E> {
    @Override
    public E pollLast() {
      E last = peekLast();
      removeLastOccurrence(last);
      return last;
    }
  }

  /** Forgets the monitor in offerFirst, so two of them can fill the same slot. */
  public static class UnlockedOfferFirst<E> extends LockedDeque<E> {
    @Override
    public boolean offerFirst(E item) {
      return items.offerFirst(item);
    }
  }
}
