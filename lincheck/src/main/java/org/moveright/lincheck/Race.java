package org.moveright.lincheck;

import java.util.List;

/**
 * One scenario.
 *
 * @param prefix the calls that fill the map, before any thread starts
 * @param threads the calls of each thread
 * @param switches every schedule with up to this many thread switches is run. The number of
 *     schedules is about the threads' number of shared accesses, to this power
 * @param extra how many schedules with more switches are run after those
 */
record Race(List<Call> prefix, List<List<Call>> threads, int switches, int extra) {
  /** One switch lets a thread run from start to end at each point of another. */
  static Race of(List<Call> prefix, List<List<Call>> threads) {
    return new Race(prefix, threads, 1, 0);
  }

  /** Two switches also let a thread that has begun to read see a change that is half done. */
  Race withSwitches(int count) {
    return new Race(prefix, threads, count, extra);
  }

  Race withExtra(int schedules) {
    return new Race(prefix, threads, switches, schedules);
  }
}
