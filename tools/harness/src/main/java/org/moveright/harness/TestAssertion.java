package org.moveright.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Makes a check into an assertion, which a user's test sets up call by call and then runs. */
public final class TestAssertion {
  /** A check whose child JVMs print to a log. */
  @FunctionalInterface
  public interface Logged {
    /** Runs the check to its end. */
    Outcome run(Path log) throws IOException, InterruptedException;
  }

  /**
   * What came of a check.
   *
   * @param holds whether the test passes
   * @param text all that the user is told
   */
  public record Outcome(boolean holds, String text) {}

  private TestAssertion() {}

  /** Returns a setting with more items. The first list stays, since an earlier check has it. */
  public static <T> List<T> joined(List<T> first, List<T> more) {
    return Stream.concat(first.stream(), more.stream()).toList();
  }

  /**
   * Runs a check, and prints its text and deletes its log if it holds.
   *
   * @param command the command that makes the same check, for the log's name
   * @throws AssertionError with the text and the log's place, if it does not hold
   * @throws IllegalArgumentException if the check refuses its input
   */
  public static void assertHolds(String command, Logged check) {
    try {
      Path log = Files.createTempFile("moveright-" + command, ".log");
      Outcome outcome = check.run(log);
      if (!outcome.holds) {
        throw new AssertionError(outcome.text + "\n\nLog: " + log);
      }
      Files.delete(log);
      System.out.println(outcome.text);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("The check was interrupted", e);
    }
  }
}
