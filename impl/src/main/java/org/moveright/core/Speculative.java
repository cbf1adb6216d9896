package org.moveright.core;

/** A tree whose calls speculate, and fall back to a lock. The benchmarks report how many do. */
public interface Speculative {
  /** Counts the calls that have fallen back. It may be called while operations run. */
  long fallbacks();
}
