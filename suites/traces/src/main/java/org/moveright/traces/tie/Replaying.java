package org.moveright.traces.tie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moveright.conform.run.StepRecorder;
import org.moveright.harness.BadInputException;
import org.moveright.harness.Check;
import org.moveright.harness.Finding;
import org.moveright.harness.Sources;
import org.moveright.harness.Trial;
import org.moveright.harness.ledger.SeededBug;
import org.moveright.history.Invocation;
import org.moveright.tla.tlc.Behaviour;
import org.moveright.tla.tlc.SpecFiles;
import org.moveright.tla.tlc.Tlc;
import org.moveright.tla.tlc.TlcOutput;
import org.moveright.tla.value.Value;

/**
 * Has TLC find a counterexample in the spec half of a seeded bug, and runs its schedule on the
 * trial's Java: the shipped tree must come through it, and the bug's Java half must not.
 */
record Replaying(Path folder, String tree, TraceConfig tie, TraceConfig.Replay replay)
    implements Check.Procedure {
  @Override
  public Finding run(Trial trial) throws IOException, InterruptedException {
    Path home = trial.sources().home();
    Sources broken = SeededBug.named(home, replay.bug()).patch().applyTo(home, ".tla");
    TlcOutput output = Tlc.run(trial, SpecFiles.of(folder, broken), replay.model(), 1);
    List<Behaviour.Step> steps = Behaviour.of(output).steps();
    if (steps.size() < 2) {
      return new Finding.Inconclusive(
          "TLC gave no counterexample to replay"
              + (output.succeeded() ? "" : ": " + output.error()));
    }
    TraceModule module = new TraceModule(SpecFiles.of(folder, trial.sources()), tie);
    StepRecorder.Setup setup = TracedClasses.build(trial, tie, module);
    ReplayProbe.Schedule schedule = scheduleOf(steps);
    return module.beside(TracedClasses.ask(trial, () -> new ReplayProbe().run(schedule, setup)));
  }

  private ReplayProbe.Schedule scheduleOf(List<Behaviour.Step> steps) {
    Map<String, List<Invocation>> calls = new TreeMap<>();
    List<ReplayProbe.Turn> turns = new ArrayList<>();
    for (Behaviour.Step step : steps.subList(1, steps.size())) {
      turns.add(new ReplayProbe.Turn(step.thread(), step.action()));
      if (step.action().equals(SpecCalls.CALL)) {
        Invocation call = SpecCalls.fromSpec(variable(step, "call").field(step.thread()));
        calls.computeIfAbsent(step.thread(), thread -> new ArrayList<>()).add(call);
      }
    }
    List<Invocation> filling =
        replay.fill().stream().map(k -> SpecCalls.of("put", k, List.of("old"))).toList();
    return new ReplayProbe.Schedule(new MapScenario(tree, tie.maxKey(), filling, calls), turns);
  }

  private static Value variable(Behaviour.Step step, String name) {
    Value value = step.state().get(name);
    if (value == null) {
      throw new BadInputException("a spec that is replayed needs a variable named " + name);
    }
    return value;
  }
}
