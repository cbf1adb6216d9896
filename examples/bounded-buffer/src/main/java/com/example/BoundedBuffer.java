package com.example;

import java.util.ArrayDeque;
import java.util.Queue;

/** A queue that makes producers wait while it is full, and consumers while it is empty. */
public final class BoundedBuffer {
  private final Queue<Integer> items = new ArrayDeque<>();
  private final int capacity;

  public BoundedBuffer(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(int item) throws InterruptedException { // Put
    while (items.size() == capacity) {
      wait();
    }
    items.add(item);
    notifyAll();
  }

  public synchronized int take() throws InterruptedException { // Take
    while (items.isEmpty()) {
      wait();
    }
    notifyAll();
    return items.remove();
  }
}
