package org.moveright.lincheck;

import org.jspecify.annotations.Nullable;

/**
 * A call as it went in one schedule.
 *
 * @param thread counted from 0, or {@link #AFTERWARDS}
 * @param start when it was made, on a clock that ticks at each call and return
 * @param end when it came back, or {@link #NEVER}
 * @param result what it returned, or the {@link Throwable} that it threw
 */
public record Event(int thread, Call call, int start, int end, @Nullable Object result) {
  static final int NEVER = Integer.MAX_VALUE;

  /** The thread that reads the keys back when the others have finished. */
  static final int AFTERWARDS = -1;

  boolean precedes(Event other) {
    return end < other.start;
  }

  /** Says whether the two calls were in progress at once. */
  public boolean overlaps(Event other) {
    return thread != other.thread && !precedes(other) && !other.precedes(this);
  }

  /** Says whether the other call began and ended within this one. */
  public boolean encloses(Event other) {
    return start < other.start && other.end < end;
  }

  @Override
  public String toString() {
    return call + " " + outcome();
  }

  String outcome() {
    if (end == NEVER) {
      return "never returned";
    }
    return result instanceof Throwable thrown
        ? "threw " + thrown.getClass().getSimpleName()
        : "returned " + result;
  }
}
