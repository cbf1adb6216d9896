package com.example;

import java.util.concurrent.atomic.AtomicReference;

/** Treiber's lock-free stack. */
public class LinkedStack {
  final AtomicReference<Node> top = new AtomicReference<>();

  public void push(int value) {
    Node seen;
    do {
      seen = top.get(); // ReadTop
    } while (!top.compareAndSet(seen, new Node(value, seen))); // Push
  }

  /** Returns the newest value, or null if there is none. */
  public Integer pop() {
    Node seen;
    do {
      seen = top.get(); // ReadTop
      if (seen == null) {
        return null;
      }
    } while (!top.compareAndSet(seen, seen.below())); // Pop
    return seen.value();
  }
}
