package org.moveright.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Names;
import org.moveright.marker.Exercise;
import org.moveright.marker.Handout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "exercise", description = "List the course's exercises, or copy one to work on.")
final class ExerciseCommand extends Subcommand {
  @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "Its name or number.")
  @Nullable String name;

  @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "Where to (./NAME).")
  @Nullable Path folder;

  @Override
  ExitStatus execute() throws IOException {
    List<Exercise> exercises = Exercise.allIn(Project.root());
    PrintWriter out = out();
    if (name == null) {
      exercises.forEach(e -> out.printf("%2d  %-20s %s%n", e.number(), e.name(), e.summary()));
      out.printf("%nCopy one with: moveright exercise NAME%n");
    } else {
      copy(find(name, exercises), out);
    }
    out.flush();
    return ExitStatus.AS_EXPECTED;
  }

  private static Exercise find(String word, List<Exercise> exercises) {
    if (exercises.stream().noneMatch(exercise -> exercise.goesBy(word))) {
      if (word.matches("\\d+")) {
        throw new BadInputException(
            "There is no exercise " + word + ". 'moveright exercise' lists them.");
      }
      Names.require("exercise", word, exercises.stream().map(Exercise::name).toList());
    }
    return exercises.stream().filter(exercise -> exercise.goesBy(word)).findFirst().orElseThrow();
  }

  private void copy(Exercise exercise, PrintWriter out) throws IOException {
    Path to = folder == null ? Path.of(exercise.name()) : folder;
    Handout handout = Handout.write(exercise, to);
    out.printf("Exercise %d: %s.%n", exercise.number(), exercise.summary());
    if (!handout.written().isEmpty()) {
      out.printf("Copied into %s: %s%n", to, String.join(", ", handout.written()));
    }
    if (!handout.kept().isEmpty()) {
      out.printf(
          "Left as they were in %s: %s. Delete one to get it afresh.%n",
          to, String.join(", ", handout.kept()));
    }
    String argument = to.toString().matches("[\\w./-]+") ? to.toString() : "'" + to + "'";
    out.printf(
        "Read %s, edit %s, and then run: moveright mark %s%n",
        to.resolve("README.md"), exercise.fileName(), argument);
  }
}
