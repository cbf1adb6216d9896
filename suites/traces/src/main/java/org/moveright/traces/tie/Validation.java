package org.moveright.traces.tie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.moveright.conform.run.Recording;
import org.moveright.conform.run.StepRecorder;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.spec.Judgement;
import org.moveright.harness.Check;
import org.moveright.harness.Finding;
import org.moveright.harness.Trial;
import org.moveright.tla.tlc.SpecFiles;

/** Records {@code thousands} of runs of a tree, and has TLC accept each as the step spec's. */
record Validation(Path folder, String tree, TraceConfig tie, int thousands)
    implements Check.Procedure {
  /** A property for the number of scenarios, while a tie is made. Too few give no answer. */
  private static final String FEWER = "moveright.scenarios";

  @Override
  public Finding run(Trial trial) throws IOException, InterruptedException {
    TraceModule module = new TraceModule(SpecFiles.of(folder, trial.sources()), tie);
    StepRecorder.Setup setup = TracedClasses.build(trial, tie, module);
    Map<String, String> places =
        new TreeMap<>(Map.of(SpecCalls.CALL, "a call", SpecCalls.RETURN, "a return"));
    tie.staged().forEach(action -> places.put(action, "a scenario"));
    setup
        .tags()
        .forEach(tag -> tag.actions().forEach(action -> places.putIfAbsent(action, tag.place())));

    // A few to spare, for a scenario that has fewer different runs than it is asked for.
    int scenarios =
        Integer.getInteger(FEWER, thousands * 1000 / RecordingProbe.RUNS_A_SCENARIO + 5);
    RecordingProbe.Recorded recorded = record(trial, tree, tie, setup, scenarios);
    Judgement judgement = module.judge(trial, new TreeSet<>(places.keySet()), recorded.recording());
    List<String> strays = strayNames(places, judgement.taken().keySet(), tie.unnamed());
    if (!strays.isEmpty()) {
      return new Finding.Violated("same-step-names", strays.get(0), strays, Map.of());
    }
    Finding rejection = judgement.rejection();
    return rejection == null
        ? accepted(recorded, judgement, trial.focus().isEmpty())
        : module.beside(rejection);
  }

  private static RecordingProbe.Recorded record(
      Trial trial, String tree, TraceConfig tie, StepRecorder.Setup setup, int scenarios)
      throws IOException, InterruptedException {
    String focus = trial.focus();
    return TracedClasses.ask(
        trial, () -> new RecordingProbe().record(tree, tie, setup, scenarios, focus));
  }

  /** Returns a line for each name that only one side has. */
  static List<String> strayNames(
      Map<String, String> places, Set<String> actions, List<String> unnamed) {
    List<String> strays = new ArrayList<>();
    places.forEach(
        (name, place) -> {
          if (!actions.contains(name)) {
            strays.add(name + " is a step at " + place + ", but no action of the spec");
          }
        });
    for (String action : actions) {
      if (!places.containsKey(action) && !unnamed.contains(action)) {
        strays.add(action + " is an action of the spec, but no step of the Java");
      }
    }
    return strays;
  }

  private Finding accepted(RecordingProbe.Recorded recorded, Judgement judgement, boolean whole) {
    Recording recording = recorded.recording();
    long runs = recording.runs().count();
    List<TraceEvent> events = recording.runs().flatMap(run -> run.events().stream()).toList();
    Map<String, Long> counts = RunWitnesses.count(recorded, judgement, tie);
    List<String> missing =
        counts.keySet().stream().filter(what -> counts.getOrDefault(what, 0L) == 0).toList();
    if (whole && !missing.isEmpty()) {
      return new Finding.Inconclusive(
          "no run was rejected, but it never happened that " + String.join("; ", missing));
    }
    if (whole && runs < thousands * 1000L) {
      return new Finding.Inconclusive("no run was rejected, but only " + runs + " were distinct");
    }
    List<String> witnesses = new ArrayList<>();
    counts.forEach((what, times) -> witnesses.add(what + " " + times + " times"));
    long actions = judgement.taken().values().stream().filter(times -> times > 0).count();
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "%,d distinct runs of 2 or 3 threads, %,d steps with their data, %d of %d actions",
            runs,
            events.size(),
            actions,
            judgement.taken().size()),
        Map.of(
            "runs",
            runs,
            "steps",
            (long) events.size(),
            "actions",
            actions,
            "distinctStates",
            judgement.states()),
        witnesses);
  }
}
