package org.moveright.traces.tie;

import static java.util.stream.Collectors.joining;
import static org.moveright.tla.value.Value.Atom.NIL;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.moveright.conform.run.Fault;
import org.moveright.conform.run.Following;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.StepRecorder;
import org.moveright.conform.run.TraceEvent;
import org.moveright.core.InspectableMap;
import org.moveright.harness.Exhibit;
import org.moveright.harness.Finding;
import org.moveright.history.Event;
import org.moveright.history.History;
import org.moveright.history.Invocation;
import org.moveright.history.Linearizability;
import org.moveright.history.MapModel;
import org.moveright.tla.value.Value;

/** Gives the threads their turns as a counterexample has them, lets them finish, and judges. */
final class ReplayProbe {
  record Turn(String thread, String action) implements Serializable {}

  record Schedule(MapScenario scenario, List<Turn> turns) implements Serializable {
    Following following() {
      List<String> threads = List.copyOf(scenario.calls().keySet());
      return new Following(
          turns.stream()
              .map(
                  turn ->
                      new Following.Turn(
                          List.of(threads.indexOf(turn.thread)), List.of(turn.action)))
              .toList(),
          threads,
          0);
    }
  }

  Finding run(Schedule schedule, StepRecorder.Setup setup) {
    MapScenario scenario = schedule.scenario();
    InspectableMap<String> tree = scenario.filled();
    NavigableMap<Long, Object> before = new TreeMap<>(tree.asMap());
    RecordedRun run = scenario.run(tree, setup, schedule.following(), 0);

    List<Turn> turns = schedule.turns();
    int followed = 0;
    while (followed < Math.min(turns.size(), run.events().size())
        && turns.get(followed).equals(turnOf(run.events().get(followed)))) {
      followed++;
    }
    // The last step is the faulty one, and mended code may have another in its place.
    if (followed < turns.size() - 1) {
      return new Finding.Inconclusive(
          "the Java left TLC's schedule at step "
              + (followed + 1)
              + ", "
              + turns.get(followed).action());
    }

    List<String> lines = new ArrayList<>();
    lines.add("The map holds " + before + ". The Java takes TLC's turns:");
    lines.addAll(run.lines(0, Math.min(turns.size(), run.events().size())));
    if (run.events().size() > turns.size()) {
      lines.add("Then the threads run on:");
      lines.addAll(run.lines(turns.size(), run.events().size()));
    }
    Map<String, Long> figures = Map.of("steps", (long) turns.size());
    String under = "under TLC's schedule of " + turns.size() + " steps, ";
    String legend = "The Java takes TLC's turns for " + turns.size() + " steps, and then runs on.";
    int told = lines.size();
    Supplier<Exhibit> exhibit =
        () -> run.exhibit(run.events().size(), legend, lines.subList(told, lines.size()));
    Fault trouble = run.trouble();
    if (trouble != null) {
      lines.add(trouble.summary() + ".");
      return new Finding.Violated(
          "right-results", under + trouble.summary(), lines, figures, exhibit.get());
    }
    List<Event<Invocation>> calls = callsOf(run.events());
    String history =
        calls.stream()
            .map(
                call ->
                    call.call()
                        + " gave "
                        + (call.result() == null ? NIL : Value.string((String) call.result())))
            .collect(joining(" and "));
    Map<Long, String> after = new TreeMap<>();
    for (long key = 0; key <= scenario.maxKey(); key++) {
      after.compute(key, (k, none) -> tree.get(k));
    }
    lines.add("The map now holds " + after + ".");
    if (!isExplained(calls, before, after)) {
      lines.add("No order of the calls gives these results and this map.");
      return new Finding.Violated(
          "right-results", under + history + ", wrongly", lines, figures, exhibit.get());
    }
    return new Finding.Holds(under + history + ", rightly", figures, lines, exhibit.get());
  }

  /** Pairs the calls and returns of a run that ended well. Its clock is the count of steps. */
  static List<Event<Invocation>> callsOf(List<TraceEvent> steps) {
    List<String> threads = steps.stream().map(TraceEvent::thread).distinct().toList();
    List<Event<Invocation>> calls = new ArrayList<>();
    for (int start = 0; start < steps.size(); start++) {
      TraceEvent call = steps.get(start);
      if (call.action().equals(SpecCalls.CALL)) {
        int end = start;
        while (!turnOf(steps.get(end)).equals(new Turn(call.thread(), SpecCalls.RETURN))) {
          end++;
        }
        Value result = steps.get(end).got();
        calls.add(
            new Event<>(
                threads.indexOf(call.thread()),
                SpecCalls.fromSpec(call.got()),
                start,
                end,
                result.equals(NIL) ? null : result.bare()));
      }
    }
    return calls;
  }

  /** Says whether the calls are linearizable, together with a read of each key afterwards. */
  static boolean isExplained(
      List<Event<Invocation>> calls, NavigableMap<Long, Object> before, Map<Long, String> after) {
    List<Event<Invocation>> events = new ArrayList<>();
    Set<Long> keys = new TreeSet<>(before.keySet());
    keys.addAll(after.keySet());
    for (Event<Invocation> made : calls) {
      keys.add(SpecCalls.key(made.call()));
      events.add(
          new Event<>(
              made.thread(),
              SpecCalls.inModel(made.call()),
              made.start(),
              made.end(),
              made.result()));
    }
    int rest = 1 + calls.stream().mapToInt(Event::end).max().orElse(0);
    keys.forEach(
        key ->
            events.add(
                new Event<>(
                    Event.AFTERWARDS, Invocation.of("get", key), rest, rest, after.get(key))));
    return Linearizability.breachIn(new History<>(events), MapModel.INSTANCE, before).isEmpty();
  }

  private static Turn turnOf(TraceEvent event) {
    return new Turn(event.thread(), event.action());
  }
}
