package org.moveright.check;

import java.io.Serializable;
import java.util.List;

/**
 * A run in which the map broke its contract.
 *
 * @param className the map's, as {@link Class#forName} takes it
 * @param property {@code sequential}, {@code linearizable}, {@code weakly-consistent}, {@code
 *     no-exception} or {@code no-hang}
 * @param summary what happened, in a line
 * @param scenario what to run to see it again
 * @param history the calls that the story tells of
 * @param story who called what, what came back, and why no order explains it
 */
public record Failure(
    String className,
    String property,
    String summary,
    Scenario scenario,
    List<Entry> history,
    List<String> story)
    implements Serializable {

  /**
   * One call of the history. Times count the calls and returns of the run.
   *
   * @param thread from 1, or 0 for a call that was made before or after the race
   * @param call the call
   * @param start when it was made
   * @param end when it came back, or -1 if it never did
   * @param outcome what it returned or threw
   * @param culprit whether it is the call that cannot be explained
   */
  public record Entry(int thread, String call, int start, int end, String outcome, boolean culprit)
      implements Serializable {}

  boolean isHang() {
    return property.equals(Breach.HANG);
  }
}
