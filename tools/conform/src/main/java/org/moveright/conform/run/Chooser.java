package org.moveright.conform.run;

import java.util.List;

/** Chooses who takes the next step. A run depends on nothing else. Threads are numbered from 0. */
public interface Chooser {
  /**
   * A thread that can go on.
   *
   * @param thread its number
   * @param action the step before which it stands, or the empty string
   * @param isIdle whether it spins, and nothing has changed since it last looked
   * @param opensCall whether its next step is the first of a call
   */
  record Ready(int thread, String action, boolean isIdle, boolean opensCall) {}

  /** Picks one, given the events so far, or -1 to end the run. */
  int choose(List<Ready> ready, List<TraceEvent> events);

  /** Picks the thread that {@code notify} wakes. */
  int wakes(List<Integer> waiters);
}
