package org.moveright.conform.run;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.tla.value.Value;

/**
 * Runs, all different, for the spec to judge.
 *
 * @param groups the runs, by scenario
 */
public record Recording(List<Group> groups) implements Serializable {
  /**
   * The runs of one scenario.
   *
   * @param setting what its threads do, in a line each
   * @param calls the same for the spec's {@code StartsAs}, if it has one
   * @param runs the runs
   * @param isComplete whether no order of the threads' turns was left to try
   */
  public record Group(List<String> setting, Value calls, List<RecordedRun> runs, boolean isComplete)
      implements Serializable {}

  /** Returns the runs of all the scenarios. */
  public Stream<RecordedRun> runs() {
    return groups.stream().flatMap(group -> group.runs().stream());
  }
}
