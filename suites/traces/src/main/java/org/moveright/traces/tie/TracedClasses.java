package org.moveright.traces.tie;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.moveright.ConcurrentLongMap;
import org.moveright.conform.run.Declarations;
import org.moveright.conform.run.StepRecorder;
import org.moveright.conform.source.TaggedCopy;
import org.moveright.harness.ChildJvm;
import org.moveright.harness.ChildTask;
import org.moveright.harness.ClassPaths;
import org.moveright.harness.JavaCompilation;
import org.moveright.harness.NoAnswerException;
import org.moveright.harness.Trial;
import org.moveright.interleave.OutOfControl;
import org.moveright.interleave.steered.SteeredRunner;

/** The copy of a tree that reports its steps, and the JVMs in which it runs. */
final class TracedClasses {
  private TracedClasses() {}

  /**
   * Compiles it over the trial's classes, and returns its tags with what their steps may access.
   */
  static StepRecorder.Setup build(Trial trial, TraceConfig tie, TraceModule module)
      throws IOException {
    Path classes = trial.classes();
    TaggedCopy copy =
        new TaggedCopy(
            (word, place) -> Character.isUpperCase(word.charAt(0)) && !tie.isIgnored(word, place),
            tie.worksOn());
    for (String name : tie.java()) {
      Path file = trial.sources().home().resolve(name);
      copy.add(file, trial.sources().read(file));
    }
    JavaCompilation.compile(copy.texts(), classes);
    return new StepRecorder.Setup(
        copy.tags(), Declarations.in(module.definitions().modules()), false);
  }

  /** Does a task in a JVM in which the trees are watched, and the bindings can reach them. */
  static <R extends Serializable> R ask(Trial trial, ChildTask<R> task)
      throws IOException, InterruptedException {
    return trial
        .jvm(ChildJvm.shortRun())
        .options(SteeredRunner.JVM_OPTIONS)
        .isolating(
            ClassPaths.ofTheCommand(List.of(trial.classes()), ConcurrentLongMap.class).subjects())
        .seeingTheIsolated()
        .ask(
            () -> {
              // First, so that each class is instrumented as it is loaded.
              try {
                SteeredRunner.get();
                return task.run();
              } catch (OutOfControl e) {
                throw new NoAnswerException(String.valueOf(e.getMessage()));
              }
            });
  }
}
