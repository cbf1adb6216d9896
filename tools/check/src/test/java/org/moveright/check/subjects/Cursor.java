package org.moveright.check.subjects;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** An iterator that fetches one element ahead, so that next keeps the promise of hasNext. */
final class Cursor<E> implements Iterator<E> {
  private final UnaryOperator<E> successor;
  private final Consumer<E> remover;
  private E next;
  private E last;

  /** The successor of null is the first element, and that of the last element is null. */
  Cursor(UnaryOperator<E> successor, Consumer<E> remover) {
    this.successor = successor;
    this.remover = remover;
    next = successor.apply(null);
  }

  static <E> Cursor<E> over(Iterator<E> copy, Consumer<E> remover) {
    return new Cursor<>(previous -> copy.hasNext() ? copy.next() : null, remover);
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public E next() {
    if (next == null) {
      throw new NoSuchElementException();
    }
    last = next;
    next = successor.apply(last);
    return last;
  }

  @Override
  public void remove() {
    if (last == null) {
      throw new IllegalStateException();
    }
    remover.accept(last);
    last = null;
  }
}
