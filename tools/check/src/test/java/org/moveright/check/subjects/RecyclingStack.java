package org.moveright.check.subjects;

import static java.util.Collections.unmodifiableList;
import static java.util.Objects.requireNonNull;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicStampedReference;

/** A lock-free stack that reuses the node last taken, and stamps its top to notice the reuse. */
public class RecyclingStack<E> extends AbstractQueue<E> {
  static final class Node<E> {
    volatile E item;
    volatile Node<E> next;
  }

  final AtomicStampedReference<Node<E>> top = new AtomicStampedReference<>(null, 0);
  private final AtomicReference<Node<E>> spare = new AtomicReference<>();

  boolean swing(Node<E> from, Node<E> to, int stamp) {
    return top.compareAndSet(from, to, stamp, stamp + 1);
  }

  @Override
  public boolean offer(E item) {
    requireNonNull(item);
    Node<E> reused = spare.getAndSet(null);
    Node<E> node = reused == null ? new Node<>() : reused;
    node.item = item;
    while (true) {
      int stamp = top.getStamp();
      Node<E> below = top.getReference();
      node.next = below;
      if (swing(below, node, stamp)) {
        return true;
      }
    }
  }

  @Override
  public E poll() {
    while (true) {
      int stamp = top.getStamp();
      Node<E> node = top.getReference();
      if (node == null) {
        return null;
      }
      E item = node.item;
      if (swing(node, node.next, stamp)) {
        node.item = null;
        spare.set(node);
        return item;
      }
    }
  }

  @Override
  public E peek() {
    while (true) {
      int stamp = top.getStamp();
      Node<E> node = top.getReference();
      E item = node == null ? null : node.item;
      if (top.getStamp() == stamp) {
        return item;
      }
    }
  }

  @Override
  public boolean isEmpty() {
    return top.getReference() == null;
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
    while (true) {
      int stamp = top.getStamp();
      List<E> items = new ArrayList<>();
      for (Node<E> n = top.getReference(); n != null && top.getStamp() == stamp; n = n.next) {
        items.add(n.item);
      }
      if (top.getStamp() == stamp) {
        return unmodifiableList(items);
      }
    }
  }

  /** Swings the top whatever its stamp has become, so a reused node passes for unchanged (ABA). */
  public static class Aba<E> extends RecyclingStack<E> {
    @Override
    boolean swing(Node<E> from, Node<E> to, int stamp) {
      return super.swing(from, to, top.getStamp());
    }
  }

  /** Does not confirm the stamp in peek, so it reads a node that has been cleared for reuse. */
  public static class StalePeek<E> extends RecyclingStack<E> {
    @Override
    public E peek() {
      Node<E> node = top.getReference();
      return node == null ? null : node.item;
    }
  }
}
