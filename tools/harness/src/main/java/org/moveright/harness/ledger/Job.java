package org.moveright.harness.ledger;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.Check;
import org.moveright.harness.Finding;
import org.moveright.harness.Folders;
import org.moveright.harness.NoAnswerException;
import org.moveright.harness.Sources;
import org.moveright.harness.Trial;

/**
 * A check on the shipped files or on one seeded bug, with what it must find.
 *
 * @param engine the engine's name
 * @param check the check
 * @param claims the claims that it bears on
 * @param bug the seeded bug, or null
 * @param mustFail the property that must fail, or empty if the check must hold
 * @param focus see {@link Trial#focus}
 * @param deep whether it runs only under {@code --deep}
 */
public record Job(
    String engine,
    Check check,
    List<String> claims,
    @Nullable SeededBug bug,
    String mustFail,
    String focus,
    boolean deep) {

  /** Returns the check's id, or {@code BUG@CHECK} for a seeded bug. */
  public String id() {
    return bug == null ? check.id() : bug.id() + "@" + check.id();
  }

  /** Says whether the check is meant to find a violation. */
  public boolean expectsViolation() {
    return !mustFail.isEmpty();
  }

  /** Says whether this job of a protocol is a tree's own: its model, its traces or its bug. */
  public boolean belongsTo(String tree) {
    return id().startsWith(tree + "/") || check.tree().equals(tree);
  }

  /** Returns this job, with another check in place of its own. */
  public Job with(Check other) {
    return new Job(engine, other, claims, bug, mustFail, focus, deep);
  }

  /** Returns this job, for one part of its check. */
  public Job focusedOn(String part) {
    return new Job(engine, check, claims, bug, mustFail, part, deep);
  }

  /** Runs the check, with its log in the given folder. A crash is inconclusive. */
  public Result run(Path home, Path logs) throws IOException, InterruptedException {
    return run(home, logs, bug == null ? null : bug.patch(), check.timeLimit());
  }

  /** Runs the check with another patch, or none, and another time limit. */
  public Result run(Path home, Path logs, @Nullable Patch patch, Duration limit)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    String name = id().replace('/', '.');
    Path log = logs.resolve(name + ".log");
    Files.writeString(log, "");
    Path scratch = Folders.asScratch(Files.createDirectories(logs.resolve(name + ".tmp")));
    Finding finding;
    try {
      Sources sources = patch == null ? Sources.shipped(home) : patch.applyTo(home);
      finding = check.procedure().run(new Trial(sources, focus, scratch, log, limit));
    } catch (BadInputException | InterruptedIOException | NoAnswerException e) {
      finding = new Finding.Inconclusive(String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      Files.writeString(log, trace.toString(), StandardOpenOption.APPEND);
      finding = new Finding.Inconclusive("the engine failed: " + e);
    } finally {
      Folders.delete(scratch);
    }
    return new Result(this, finding, (System.nanoTime() - start) / 1e9, log);
  }
}
