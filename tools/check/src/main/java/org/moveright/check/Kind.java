package org.moveright.check;

import java.util.Locale;

/** What a class is judged as. */
public enum Kind {
  /** A {@code Map}, or a {@code ConcurrentLongMap}. */
  MAP,
  /** A {@code Set}. */
  SET,
  /** A {@code Queue} whose {@code poll} takes the oldest element. */
  QUEUE,
  /** A {@code Deque}. */
  DEQUE,
  /** A {@code Queue} whose {@code poll} takes the newest element. */
  STACK,
  /** A {@code Queue} whose {@code poll} takes the least element. */
  PRIORITY_QUEUE,
  /** A {@code Lock}, or a {@code ReadWriteLock}. */
  LOCK;

  /** Returns it as {@code --as} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
