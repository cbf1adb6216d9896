package org.moveright.traces.tie;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.conform.Panes;
import org.moveright.conform.run.Recording;
import org.moveright.conform.spec.Judgement;
import org.moveright.conform.spec.Tie;
import org.moveright.harness.Finding;
import org.moveright.harness.Trial;
import org.moveright.tla.sany.Definitions;
import org.moveright.tla.tlc.SpecFiles;
import org.moveright.tla.tlc.Tlc;
import org.moveright.tla.value.Value;

/** A tree's step spec, with the next-state action and the constants under which runs are judged. */
record TraceModule(SpecFiles files, TraceConfig tie) {
  private static final String NAME = "RecordedRuns";

  Definitions definitions() {
    return files.definitions(tie.module());
  }

  /** Has TLC judge runs, in which these are the steps' names. */
  Judgement judge(Trial trial, Set<String> tagged, Recording recording)
      throws IOException, InterruptedException {
    List<String> actors =
        Stream.concat(MapScenarios.THREADS.stream(), tie.actors().stream()).toList();
    Tie judged = new Tie(NAME, strings(actors).parts(), tagged, tie.unnamed(), true);
    SpecFiles all = files.with(NAME + ".tla", module()).with(NAME + ".cfg", configuration());
    return Tlc.evaluate(trial, all, () -> Judgement.of(judged, recording));
  }

  /** Returns a finding about a run of the Java, with the spec's steps to show beside the run's. */
  Finding beside(Finding finding) {
    return Panes.beside(finding, definitions(), tie.java());
  }

  /** Each scenario has its own initial state, so the one here only fills the place. */
  private String module() {
    return """
        ---- MODULE %s ----
        EXTENDS %s
        AnyStart == StartsAs({}, {})
        AnyStep == %s
        ====
        """
        .formatted(NAME, tie.module(), tie.next());
  }

  private static Value strings(List<String> texts) {
    return new Value.SetOf(texts.stream().<Value>map(Value::string).toList());
  }

  private String configuration() {
    return """
        INIT AnyStart
        NEXT AnyStep
        CONSTANTS
          Threads = %s
          Values = %s
          MaxKey = %s
          Nil = Nil
          Pending = Pending
          Unset = Unset
          %s
        """
        .formatted(
            strings(MapScenarios.THREADS),
            strings(MapScenarios.VALUES),
            tie.maxKey(),
            tie.constants());
  }
}
