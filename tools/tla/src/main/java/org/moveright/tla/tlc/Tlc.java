package org.moveright.tla.tlc;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.moveright.harness.ChildTask;
import org.moveright.harness.Trial;
import org.moveright.tla.child.TlcMain;

/** Has the shipped TLC search one of our own models, in a way that repeats exactly. */
public final class Tlc {
  private static final int HEAP_MEGABYTES = 2048;

  /** Below this many seconds, the optimizing compiler costs more than it saves. */
  private static final int SHORT_RUN = 20;

  private Tlc() {}

  /**
   * Searches a model within a trial's time.
   *
   * @param seconds a rough duration
   */
  public static TlcOutput run(
      Trial trial, SpecFiles files, String module, int seconds, String... options)
      throws IOException, InterruptedException {
    // One worker: with more, this version can miss a violation of liveness, and its counterexamples
    // are not the shortest. A fixed fingerprint function makes a run repeat exactly.
    List<String> arguments = new ArrayList<>(List.of("-tool", "-workers", "1", "-fp", "0"));
    arguments.addAll(List.of("-metadir", "states"));
    // TLC would also look for cycles by the clock, and on a busy machine find one before the
    // violation that it otherwise reports.
    arguments.addAll(List.of("-lncheck", "final"));
    arguments.addAll(List.of(options));
    arguments.add(module);
    List<String> jvm = seconds < SHORT_RUN ? List.of("-XX:TieredStopAtLevel=1") : List.of();

    try (TlcRunner runner =
        new TlcRunner(TlaTools.SHIPPED, HEAP_MEGABYTES, trial.log(), Integer.MAX_VALUE)) {
      Path folder = runner.newFolder();
      files.writeTo(folder);
      TlcRunner.Ending ending =
          runner.run(folder, jvm, TlcMain.class, arguments, trial.deadline(), message -> true);
      return switch (ending.cause()) {
        case TIME_LIMIT -> throw trial.outOfTime();
        case CTRL_C -> throw new InterruptedException("the run was stopped");
        case ITSELF, WATCHER -> ending.output();
      };
    }
  }

  /** Has a task call the shipped TLC's evaluator, in a folder with these files. */
  public static <R extends Serializable> R evaluate(Trial trial, SpecFiles files, ChildTask<R> task)
      throws IOException, InterruptedException {
    try (TlcRunner runner = new TlcRunner(TlaTools.SHIPPED, HEAP_MEGABYTES, trial.log())) {
      Path folder = runner.newFolder();
      files.writeTo(folder);
      return runner
          .evaluator(folder, List.of())
          .within(Duration.between(Instant.now(), trial.deadline()))
          .ask(task);
    }
  }
}
