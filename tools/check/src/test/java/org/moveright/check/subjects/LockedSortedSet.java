package org.moveright.check.subjects;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A sorted set under one lock, which its views share. Its iterators hold no lock between steps. */
public class LockedSortedSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  private final Object lock;
  private final NavigableSet<E> items;

  public LockedSortedSet() {
    this(new Object(), new TreeSet<>());
  }

  LockedSortedSet(Object lock, NavigableSet<E> items) {
    this.lock = lock;
    this.items = items;
  }

  <T> T locked(Function<NavigableSet<E>, T> action) {
    synchronized (lock) {
      return action.apply(items);
    }
  }

  private NavigableSet<E> view(UnaryOperator<NavigableSet<E>> part) {
    return new LockedSortedSet<>(lock, locked(part));
  }

  E after(E previous) {
    return previous != null ? higher(previous) : locked(s -> s.isEmpty() ? null : s.first());
  }

  @Override
  public boolean add(E item) {
    return locked(s -> s.add(item));
  }

  @Override
  public boolean remove(Object item) {
    return locked(s -> s.remove(item));
  }

  @Override
  public boolean contains(Object item) {
    return locked(s -> s.contains(item));
  }

  @Override
  public int size() {
    return locked(NavigableSet::size);
  }

  @Override
  public E first() {
    return locked(NavigableSet::first);
  }

  @Override
  public E last() {
    return locked(NavigableSet::last);
  }

  @Override
  public E pollFirst() {
    return locked(NavigableSet::pollFirst);
  }

  @Override
  public E pollLast() {
    return locked(NavigableSet::pollLast);
  }

  @Override
  public E lower(E item) {
    return locked(s -> s.lower(item));
  }

  @Override
  public E floor(E item) {
    return locked(s -> s.floor(item));
  }

  @Override
  public E ceiling(E item) {
    return locked(s -> s.ceiling(item));
  }

  @Override
  public E higher(E item) {
    return locked(s -> s.higher(item));
  }

  @Override
  public Comparator<? super E> comparator() {
    return items.comparator();
  }

  @Override
  public Iterator<E> iterator() {
    return new Cursor<>(this::after, this::remove);
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
  }

  @Override
  public Iterator<E> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public NavigableSet<E> descendingSet() {
    return view(NavigableSet::descendingSet);
  }

  @Override
  public NavigableSet<E> subSet(E from, boolean withFrom, E to, boolean withTo) {
    return view(s -> s.subSet(from, withFrom, to, withTo));
  }

  @Override
  public NavigableSet<E> headSet(E to, boolean inclusive) {
    return view(s -> s.headSet(to, inclusive));
  }

  @Override
  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    return view(s -> s.tailSet(from, inclusive));
  }

  @Override
  public NavigableSet<E> subSet(E from, E to) {
    return subSet(from, true, to, false);
  }

  @Override
  public NavigableSet<E> headSet(E to) {
    return headSet(to, false);
  }

  @Override
  public NavigableSet<E> tailSet(E from) {
    return tailSet(from, true);
  }

  /** Finds the first element and removes it in two steps, so two threads can both take it. */
  public static class RacyPollFirst<E> extends LockedSortedSet<E> {
    @Override
    public E pollFirst() {
      E first = after(null);
      if (first != null) {
        remove(first);
      }
      return first;
    }
  }

  /** Iterates by position, so a removal behind the iterator makes it miss an element that stays. */
  public static class SkippingIterator<E> extends LockedSortedSet<E> {
    @Override
    public Iterator<E> iterator() {
      AtomicInteger position = new AtomicInteger();
      return new Cursor<>(
          previous ->
              locked(s -> s.stream().skip(position.getAndIncrement()).findFirst().orElse(null)),
          this::remove);
    }
  }

  /** Hands out the tree's own iterator, which throws once another thread has made a change. */
  public static class ThrowingIterator<E> extends LockedSortedSet<E> {
    @Override
    public Iterator<E> iterator() {
      return locked(NavigableSet::iterator);
    }
  }
}
