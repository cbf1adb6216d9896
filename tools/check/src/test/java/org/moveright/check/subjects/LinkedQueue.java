package org.moveright.check.subjects;

import static java.util.Collections.unmodifiableList;
import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** A lock-free linked queue, whose head is the node last taken and whose tail may lag. */
public class LinkedQueue<E> extends AbstractQueue<E> {
  record Node<E>(E item, AtomicReference<Node<E>> next) {
    Node(E item) {
      this(item, new AtomicReference<>());
    }
  }

  final AtomicReference<Node<E>> head = new AtomicReference<>(new Node<>(null));
  final AtomicReference<Node<E>> tail = new AtomicReference<>(head.get());

  boolean link(Node<E> last, Node<E> node) {
    return last.next.compareAndSet(null, node);
  }

  boolean advanceHead(Node<E> from, Node<E> to) {
    return head.compareAndSet(from, to);
  }

  @Override
  public boolean offer(E item) {
    Node<E> node = new Node<>(requireNonNull(item));
    while (true) {
      Node<E> last = tail.get();
      Node<E> next = last.next.get();
      if (next != null) {
        tail.compareAndSet(last, next);
      } else if (link(last, node)) {
        tail.compareAndSet(last, node);
        return true;
      }
    }
  }

  @Override
  public E poll() {
    while (true) {
      Node<E> taken = head.get();
      Node<E> first = taken.next.get();
      if (first == null) {
        return null;
      }
      if (advanceHead(taken, first)) {
        return first.item;
      }
    }
  }

  @Override
  public E peek() {
    Node<E> first = head.get().next.get();
    return first == null ? null : first.item;
  }

  @Override
  public boolean isEmpty() {
    return peek() == null;
  }

  @Override
  public int size() {
    return items().size();
  }

  @Override
  public Iterator<E> iterator() {
    return items().iterator();
  }

  private List<E> items() {
    List<E> items = new ArrayList<>();
    for (Node<E> node = head.get().next.get(); node != null; node = node.next.get()) {
      items.add(node.item);
    }
    return unmodifiableList(items);
  }

  /** Links without a compare-and-set, so one of two racing offers is lost. */
  public static class LostOffer<E> extends LinkedQueue<E> {
    @Override
    boolean link(Node<E> last, Node<E> node) {
      last.next().set(node);
      return true;
    }
  }

  /** Moves the head without a compare-and-set, so two polls take the same element. */
  public static class DoublePoll<E> extends LinkedQueue<E> {
    @Override
    boolean advanceHead(Node<E> from, Node<E> to) {
      head.set(to);
      return true;
    }
  }

  /** Compares the head with the tail in isEmpty, though the tail lags during an offer. */
  public static class RacyIsEmpty<E> extends LinkedQueue<E> {
    @Override
    public boolean isEmpty() {
      return head.get().equals(tail.get());
    }
  }
}
