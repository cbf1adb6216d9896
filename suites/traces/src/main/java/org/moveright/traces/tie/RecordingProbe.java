package org.moveright.traces.tie;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.Recording;
import org.moveright.conform.run.Steering;
import org.moveright.conform.run.StepRecorder;
import org.moveright.conform.run.TraceEvent;
import org.moveright.harness.NoAnswerException;

/** Records seeded runs of an instrumented tree. It judges nothing. */
final class RecordingProbe {
  static final int RUNS_A_SCENARIO = 10;

  /**
   * Runs for the spec to judge.
   *
   * @param recording the runs
   * @param restructurings how many of each kind there were in them
   */
  record Recorded(Recording recording, Map<String, Long> restructurings) implements Serializable {}

  /** Records this many scenarios. A focus that is not empty names the one kind to keep. */
  Recorded record(String tree, TraceConfig tie, StepRecorder.Setup setup, int count, String focus)
      throws Exception {
    Random random = new Random(1);
    Scenarios scenarios = TracedTree.named(tree).scenarios().apply(tie, random);
    Map<String, Long> restructurings = new LinkedHashMap<>();
    scenarios.restructurings().forEach(kind -> restructurings.put(kind, 0L));
    Set<RecordedRun> distinct = new HashSet<>();
    Map<TraceEvent, TraceEvent> shared = new HashMap<>();
    List<Recording.Group> groups = new ArrayList<>();
    for (String aim : scenarios.aims(count)) {
      if (!focus.isEmpty() && !focus.equals(aim)) {
        continue;
      }
      Scenario scenario =
          scenarios
              .aimedAt(aim)
              .orElseThrow(() -> new NoAnswerException("no call was found that sets off a " + aim));
      IdentityHashMap<RecordedRun, Map<String, Long>> risen = new IdentityHashMap<>();
      Steering.Runner runner =
          (chooser, seed) -> {
            Scenario.Ran ran = scenario.run(setup, chooser, seed);
            risen.put(ran.run(), ran.restructurings());
            return ran.run();
          };
      List<RecordedRun> runs = new ArrayList<>();
      for (RecordedRun run :
          new Steering(random, List.of()).runs(RUNS_A_SCENARIO, runner, Instant.MAX)) {
        if (distinct.add(run)) {
          // Most steps recur, and one object for each keeps the file small.
          List<TraceEvent> events =
              run.events().stream()
                  .map(e -> tie.uncompared().contains(e.action()) ? e.withoutGot() : e)
                  .map(e -> shared.computeIfAbsent(e, k -> k))
                  .toList();
          runs.add(
              new RecordedRun(run.heap(), events, run.excess(), run.trouble(), run.hasDrawn()));
          risen
              .getOrDefault(run, Map.of())
              .forEach((k, n) -> restructurings.merge(k, n, Long::sum));
        }
      }
      groups.add(new Recording.Group(scenario.setting(), scenario.callsInSpec(), runs, false));
      if (runs.stream().anyMatch(run -> run.trouble() != null)) {
        break;
      }
    }
    return new Recorded(new Recording(groups), restructurings);
  }
}
