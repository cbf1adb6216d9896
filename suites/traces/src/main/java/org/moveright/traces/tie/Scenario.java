package org.moveright.traces.tie;

import java.util.List;
import java.util.Map;
import org.moveright.conform.run.Chooser;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.StepRecorder;
import org.moveright.tla.value.Value;

/** A start, and what threads then do, which can be run many times. */
public interface Scenario {
  /**
   * One run.
   *
   * @param run its record
   * @param restructurings how many of each kind there were in it
   */
  record Ran(RecordedRun run, Map<String, Long> restructurings) {}

  /** Returns what it does, for people. */
  List<String> setting();

  /** Returns the second argument of the spec's {@code StartsAs}. */
  Value callsInSpec();

  /** Builds the start anew, and runs the threads. */
  Ran run(StepRecorder.Setup setup, Chooser chooser, int seed) throws Exception;
}
