package org.moveright.o2;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The keys whose paths await repair, oldest first. It holds keys and not nodes, since a node may
 * have moved by then. It is short, so each change copies it, and no thread ever waits for another.
 */
final class ProblemQueue {
  private final int capacity;
  private final AtomicReference<long[]> problems = new AtomicReference<>(new long[0]);

  ProblemQueue(int capacity) {
    this.capacity = capacity;
  }

  /** Adds a key. If the queue was full, returns its oldest, which is now the caller's to repair. */
  OptionalLong push(long key) {
    while (true) {
      long[] old = keys();
      boolean full = old.length == capacity;
      long[] fresh = Arrays.copyOfRange(old, full ? 1 : 0, old.length + 1);
      fresh[fresh.length - 1] = key;
      if (problems.compareAndSet(old, fresh)) {
        return full ? OptionalLong.of(old[0]) : OptionalLong.empty();
      }
    }
  }

  OptionalLong pop() {
    while (true) {
      long[] old = keys();
      if (old.length == 0) {
        return OptionalLong.empty();
      }
      if (problems.compareAndSet(old, Arrays.copyOfRange(old, 1, old.length))) {
        return OptionalLong.of(old[0]);
      }
    }
  }

  long[] keys() {
    return requireNonNull(problems.get());
  }
}
