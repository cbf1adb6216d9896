package org.moveright.prover;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ledger.Status;
import org.moveright.tla.child.Fact;
import org.moveright.tla.sany.Configuration;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.tlc.TlcRunner;
import org.moveright.tla.user.Listener;
import org.moveright.tla.user.ParsedSpec;
import org.moveright.tla.user.SpecCheck;
import org.moveright.tla.user.SpecReport;
import org.moveright.tla.user.TlcRequest;

/**
 * Whether TLC, on the spec's configuration, reaches a state that breaks what was not inductive.
 *
 * @param kind what it found
 * @param text the same in a sentence or two
 */
public record Reachability(Kind kind, String text) {
  /** What TLC found. */
  public enum Kind {
    REACHED,
    UNREACHABLE,
    /** It found no such state, but did not see them all. */
    NOT_SEEN,
    NOT_RUN
  }

  private static final Duration LONGEST = Duration.ofSeconds(4);
  private static final Duration SHORTEST = Duration.ofSeconds(1);
  private static final String MODEL =
      "SPECIFICATION|INIT|NEXT|CONSTANT|CONSTRAINT|ACTION_CONSTRAINT";

  static Reachability of(
      ParsedSpec spec, ProofRequest request, List<String> invariants, TlaTools tools, Path scratch)
      throws IOException, InterruptedException {
    Configuration model = spec.configuration().without(word -> !word.section().matches(MODEL));
    Instant now = Instant.now();
    Duration time =
        Duration.between(now, Collections.min(List.of(request.deadline(), now.plus(LONGEST))));
    if (!request.init().isEmpty() || !request.next().isEmpty()) {
      return notRun("--init and --next may name another system than the .cfg does");
    } else if (time.compareTo(SHORTEST) < 0) {
      return notRun("--time-limit left it no time");
    }
    Path file = scratch.resolve(String.valueOf(spec.configurationFile().getFileName()));
    Files.writeString(
        file,
        model.with("INVARIANT " + String.join(" ", invariants) + " CHECK_DEADLOCK FALSE").text());
    ParsedSpec.Source source = request.source();
    TlcRequest search =
        new TlcRequest(
            source.module(), file, source.translate(), time, 1, null, false, 0, null, null);
    try (TlcRunner runner = new TlcRunner(tools, 0, scratch.resolve("tlc.log"))) {
      SpecReport report = new SpecCheck(search, runner, Listener.DEAF).run();
      return report.verdict().status() == Status.VIOLATED
          ? reached(report, spec, source, invariants)
          : notReached(report, spec.configurationFile(), String.join(" or ", invariants));
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      return notRun(message.replace(file.toString(), spec.configurationFile().toString()));
    }
  }

  private static Reachability notRun(String reason) {
    return new Reachability(
        Kind.NOT_RUN,
        "TLC could not tell whether that state is reachable: "
            + reason.replaceFirst("[.:]?\\s*$", "."));
  }

  private static Reachability reached(
      SpecReport report, ParsedSpec spec, ParsedSpec.Source source, List<String> invariants) {
    String property = report.verdict().property();
    int steps = report.verdict().trace().steps().size() - 1;
    if (steps < 0) {
      return notRun(report.verdict().summary());
    }
    boolean isInvariant = invariants.contains(property);
    return new Reachability(
        Kind.REACHED,
        "With %s, TLC reaches a state that %s in %d step%s. To see it, %srun: moveright tlc %s%s%s"
            .formatted(
                spec.configurationFile(),
                isInvariant ? "breaks " + property : "fails an Assert",
                steps,
                steps == 1 ? "" : "s",
                !isInvariant || spec.configuration().invariants().contains(property)
                    ? ""
                    : "add INVARIANT " + property + " there and ",
                source.module(),
                source.configuration() == null ? "" : " --config " + source.configuration(),
                source.translate() ? "" : " --no-translate"));
  }

  private static Reachability notReached(SpecReport report, Path file, String invariants) {
    long states = report.counts().distinct();
    if (states == 0) {
      return notRun(report.verdict().summary());
    }
    List<String> constraints = report.extent().model().get(Fact.CONSTRAINT);
    boolean all = report.verdict().status() == Status.HOLDS && !report.extent().isSampled();
    return new Reachability(
        all ? Kind.UNREACHABLE : Kind.NOT_SEEN,
        String.format(
            Locale.ROOT,
            all
                ? "With %s, TLC finds no state that breaks %s among all %,d%s, so the counterexample's state is not reachable in that model."
                : "With %s, TLC finds no state that breaks %s among %,d%s, but it did not see them all.",
            file,
            invariants,
            states,
            constraints.isEmpty() ? "" : " within " + String.join(" and ", constraints)));
  }
}
