package org.moveright.check.search;

import java.time.Duration;

/**
 * How hard one scenario is searched.
 *
 * @param pauses the most times that a schedule pauses a thread which could have gone on
 * @param schedules the most schedules that are run
 * @param family a pause is left out if one like it was tried with the same number here
 * @param rounds those of a loop in which a thread may be paused
 * @param firstThreadOnly whether the first thread always starts, and no other is paused
 * @param variant that of the first schedules. A choice on which a run depends is tried both ways
 * @param patience the real time that a run which seems to hang is given
 */
public record SearchEffort(
    int pauses,
    int schedules,
    long family,
    Rounds rounds,
    boolean firstThreadOnly,
    int variant,
    Duration patience) {
  public enum Rounds {
    /** The first and the last. */
    ENDS,
    /** Two at each end, and about one other. */
    SOME,
    ALL
  }
}
