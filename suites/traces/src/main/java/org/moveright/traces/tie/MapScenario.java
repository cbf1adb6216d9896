package org.moveright.traces.tie;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.moveright.conform.run.Binding;
import org.moveright.conform.run.Chooser;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.StepRecorder;
import org.moveright.core.InspectableMap;
import org.moveright.harness.Counters;
import org.moveright.history.Invocation;
import org.moveright.tla.value.Value;

/**
 * A tiny tree, and the calls that threads then make on it.
 *
 * @param tree the tree's name
 * @param maxKey the greatest key that the spec has
 * @param filling the calls that one thread makes first
 * @param calls each thread's calls, in a fixed order of threads
 */
public record MapScenario(
    String tree, long maxKey, List<Invocation> filling, Map<String, List<Invocation>> calls)
    implements Scenario, Serializable {

  /** Returns a new tree, as the threads find it. */
  public InspectableMap<String> filled() {
    InspectableMap<String> map = TracedTree.named(tree).empty().get();
    filling.forEach(call -> SpecCalls.make(call, map));
    return map;
  }

  @Override
  public List<String> setting() {
    List<String> lines = new ArrayList<>(List.of("The tree is made by " + filling));
    calls.forEach((thread, own) -> lines.add(thread + " calls " + own));
    return lines;
  }

  @Override
  public Value callsInSpec() {
    return SpecCalls.todo(calls, SpecCalls::toSpec);
  }

  @Override
  public Ran run(StepRecorder.Setup setup, Chooser chooser, int seed) {
    InspectableMap<String> map = filled();
    Map<String, Long> before = map.restructurings();
    RecordedRun run = run(map, setup, chooser, seed);
    return new Ran(
        run, run.trouble() == null ? Counters.risen(before, map.restructurings()) : Map.of());
  }

  /** Runs the threads on a tree that {@link #filled} gave. */
  RecordedRun run(InspectableMap<String> map, StepRecorder.Setup setup, Chooser chooser, int seed) {
    Binding bound = TracedTree.named(tree).binding().apply(map, maxKey);
    StepRecorder recorder = new StepRecorder(setup, map, bound, chooser);
    recorder.run(
        List.copyOf(calls.keySet()),
        CallsWorkload.of(
            recorder,
            bound,
            List.copyOf(calls.values()),
            call ->
                SpecQueries.includes(call)
                    ? SpecQueries.make(call, map)
                    : SpecCalls.make(call, map)),
        seed);
    return recorder.result();
  }
}
