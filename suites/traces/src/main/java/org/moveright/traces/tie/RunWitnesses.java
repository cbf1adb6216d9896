package org.moveright.traces.tie;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.spec.Judgement;

/** Counts what the accepted runs must have reached, for their acceptance to mean anything. */
final class RunWitnesses {
  private RunWitnesses() {}

  /** Returns how often each thing happened: each action, restructuring and named sequence. */
  static Map<String, Long> count(
      RecordingProbe.Recorded recorded, Judgement judgement, TraceConfig tie) {
    Map<String, Long> counts = new LinkedHashMap<>();
    List<List<String>> threads = new ArrayList<>();
    recorded.recording().runs().forEach(run -> threads.addAll(actionsByThread(run)));
    judgement
        .taken()
        .forEach(
            (action, times) -> {
              if (!tie.never().contains(action)) {
                counts.put(action + " was taken", times);
              }
            });
    recorded.restructurings().forEach((kind, n) -> counts.put("there was a " + kind, n));
    tie.witnesses()
        .forEach(
            (name, steps) ->
                counts.put(
                    name,
                    threads.stream()
                        .filter(own -> Collections.indexOfSubList(own, steps) >= 0)
                        .count()));
    return counts;
  }

  private static List<List<String>> actionsByThread(RecordedRun run) {
    return List.copyOf(
        run.events().stream()
            .collect(
                Collectors.groupingBy(
                    TraceEvent::thread,
                    Collectors.mapping(TraceEvent::action, Collectors.toList())))
            .values());
  }
}
