package org.moveright.conform;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.source.Program;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ClassPaths;
import org.moveright.interleave.steered.SteeredRunner;

/**
 * What a user asks of {@code conform}.
 *
 * @param module the spec's root module
 * @param configuration its configuration, or null for the one beside it
 * @param program the Java
 * @param classPaths what the sources need, and where Moveright is
 * @param runs how many different runs are wanted
 * @param skipped the actions that no run need take
 * @param replays whether TLC is first to check the spec, and the Java to follow a counterexample
 * @param limit the time for each of: recording the runs, judging them, and TLC's check
 */
public record Request(
    Path module,
    @Nullable Path configuration,
    Program program,
    ClassPaths classPaths,
    int runs,
    List<String> skipped,
    boolean replays,
    Duration limit) {
  /** How many runs are made, if the user does not say. */
  public static final int DEFAULT_RUNS = 1000;

  /** The limit, if the user does not say. */
  public static final int DEFAULT_SECONDS = 300;

  private static final int MOST_RUNS = 100_000;

  /** Refuses what cannot be done. */
  public Request {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new BadInputException("--runs takes a number from 1 to %,d.".formatted(MOST_RUNS));
    } else if (limit.compareTo(Duration.ofSeconds(1)) < 0 || limit.toDays() > 0) {
      throw new BadInputException("--time-limit takes from a second to under a day.");
    } else if ((program.className() == null) == (program.expression() == null)) {
      throw new BadInputException("Name the object, with either --class or --new.");
    } else if (program.threads().isEmpty()
        || program.threads().size() > SteeredRunner.MAX_GUIDED_THREADS) {
      throw new BadInputException(
          "Give --thread once for each thread, from 1 to %d times."
              .formatted(SteeredRunner.MAX_GUIDED_THREADS));
    }
  }
}
