package com.example;

import java.util.ArrayDeque;
import java.util.Queue;

/** A bounded buffer with a fault: it wakes one thread, which may be of the wrong kind. */
public final class ThriftyBuffer {
  private final Queue<Integer> items = new ArrayDeque<>();
  private final int capacity;

  public ThriftyBuffer(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(int item) throws InterruptedException { // Put
    while (items.size() == capacity) {
      wait();
    }
    items.add(item);
    notify();
  }

  public synchronized int take() throws InterruptedException { // Take
    while (items.isEmpty()) {
      wait();
    }
    notify();
    return items.remove();
  }
}
