package org.moveright.traces.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.conform.run.Chooser;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.StepRecorder;
import org.moveright.core.InspectableMap;
import org.moveright.harness.Counters;
import org.moveright.tla.value.Value;
import org.moveright.traces.tie.CallsWorkload;
import org.moveright.traces.tie.MapScenarios;
import org.moveright.traces.tie.Scenario;
import org.moveright.traces.tie.SpecCalls;

/**
 * A tiny tree, and the calls that threads then make on it, each in its own way.
 *
 * @param empty makes an empty tree
 * @param binding binds it
 * @param filling the calls that one thread makes first
 * @param calls the calls of each of {@link MapScenarios#THREADS}, which may be none
 * @param <T> the type of the tree
 */
public record RoleScenario<T extends InspectableMap<String>>(
    Supplier<T> empty,
    Function<T, Binding> binding,
    List<TracedCall<T>> filling,
    List<List<TracedCall<T>>> calls)
    implements Scenario {

  private Map<String, List<TracedCall<T>>> byThread() {
    Map<String, List<TracedCall<T>>> named = new TreeMap<>();
    calls.forEach(own -> named.put(MapScenarios.THREADS.get(named.size()), own));
    return named;
  }

  @Override
  public List<String> setting() {
    List<String> lines = new ArrayList<>(List.of("The tree is made by " + filling));
    byThread().forEach((thread, own) -> lines.add(thread + " calls " + own));
    return lines;
  }

  @Override
  public Value callsInSpec() {
    return SpecCalls.todo(byThread(), TracedCall::inSpec);
  }

  @Override
  public Ran run(StepRecorder.Setup setup, Chooser chooser, int seed) {
    T tree = empty.get();
    filling.forEach(call -> call.makeOn(tree));
    Map<String, Long> before = tree.restructurings();
    Map<String, List<TracedCall<T>>> busy = byThread();
    busy.values().removeIf(List::isEmpty);
    List<List<Map.Entry<Value, Supplier<@Nullable Object>>>> ready =
        busy.values().stream()
            .map(
                own ->
                    own.stream()
                        .map(call -> Map.entry(call.inSpec(), call.readied().apply(tree)))
                        .toList())
            .toList();
    Binding bound = binding.apply(tree);
    StepRecorder recorder = new StepRecorder(setup, tree, bound, chooser);
    recorder.run(
        List.copyOf(busy.keySet()),
        new CallsWorkload<>(
            recorder, bound, ready, Map.Entry::getKey, call -> call.getValue().get()),
        seed);
    RecordedRun run = recorder.result();
    return new Ran(
        run, run.trouble() == null ? Counters.risen(before, tree.restructurings()) : Map.of());
  }
}
