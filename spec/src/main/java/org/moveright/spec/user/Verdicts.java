package org.moveright.spec.user;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.moveright.claims.ledger.Status;
import org.moveright.spec.Configuration;
import org.moveright.spec.Counts;
import org.moveright.spec.SanyError;
import org.moveright.spec.TlcOutput;
import org.moveright.spec.Violation;
import org.moveright.spec.child.Signal;
import org.moveright.spec.user.Report.Verdict;
import org.moveright.spec.user.Workshop.Cause;
import org.moveright.spec.user.Workshop.Ending;
import tlc2.output.EC;
import tlc2.output.MP;

/** Judges a search. "No error has been found" is also what TLC says when it checked nothing. */
record Verdicts(UserSpec spec, Workshop workshop, Request request) {
  private static final int MOST_WARNINGS = 5;

  /** Returns the names of the properties that the search was to check. */
  List<String> checked() {
    Configuration configuration = spec.configuration();
    List<String> checked = new ArrayList<>(configuration.invariants());
    checked.addAll(configuration.properties());
    checked.addAll(configuration.under("POSTCONDITION"));
    if (spec.placeOf("\\bAssert\\s*\\(").isPresent()) {
      checked.add(Violations.ASSERT);
    }
    if (configuration.checksDeadlock()) {
      checked.add(Violation.DEADLOCK);
    }
    return checked.stream().distinct().toList();
  }

  /** Returns the verdict, and adds to the notes. A mistake in the spec is bad input. */
  Verdict of(Ending ending, List<String> notes) {
    TlcOutput output = ending.output();
    output.messages().stream()
        .filter(message -> message.severity() == MP.WARNING)
        .map(this::warning)
        .distinct()
        .limit(MOST_WARNINGS)
        .forEach(notes::add);
    Optional<Verdict> violation = Violations.in(output, spec);
    if (violation.isPresent()) {
      if (output.first(EC.TLC_FINISHED).isEmpty() && violation.get().trace().steps().size() != 1) {
        notes.add("TLC ended early, so the trace may not be whole.");
      }
      return violation.get();
    }
    Optional<String> shortage = shortage(output);
    if (shortage.isPresent()) {
      return inconclusive(shortage.get(), output);
    }
    new Mistakes(spec, workshop.tools(), output).refuse();
    if (output.succeeded() && output.counts().queued() == 0) {
      return complete(output, notes);
    }
    return inconclusive(stop(ending), output);
  }

  private String warning(TlcOutput.Message message) {
    return message.code() == EC.TLC_FEATURE_LIVENESS_CONSTRAINTS
        ? "A constraint cuts behaviours short, which can hide a violation of liveness."
        : "TLC warns: " + SanyError.oneLine(spec.withPlaces(message.text()));
  }

  /** Returns what TLC ran out of. */
  static Optional<String> shortage(TlcOutput output) {
    String errors = output.firstError().map(TlcOutput.Message::text).orElse("");
    if ((output.startup() + output.printed() + errors).contains("java.lang.OutOfMemoryError")
        || output
            .first(
                EC.SYSTEM_OUT_OF_MEMORY,
                EC.SYSTEM_OUT_OF_MEMORY_TOO_MANY_INIT,
                EC.SYSTEM_OUT_OF_MEMORY_LIVENESS)
            .isPresent()) {
      return Optional.of("TLC ran out of memory, which --memory gives more of");
    }
    if (errors.contains("StackOverflowError")) {
      return Optional.of("TLC ran out of stack, in a recursion that is endless or too deep");
    }
    if (errors.contains("TLC can only handle behaviors of length")) {
      return Optional.of("a behaviour grew too long for TLC to write its states to disk");
    }
    if (errors.contains("IOException")
        || errors.contains("No space left")
        || output
            .first(
                EC.SYSTEM_ERROR_READING_POOL,
                EC.SYSTEM_ERROR_WRITING_POOL,
                EC.SYSTEM_ERROR_READING_STATES,
                EC.SYSTEM_ERROR_WRITING_STATES)
            .isPresent()) {
      return Optional.of("TLC could not read or write its files (" + output.error() + ")");
    }
    return Optional.empty();
  }

  private String stop(Ending ending) {
    Duration limit = request.timeLimit();
    if (ending.cause() == Cause.TIME_LIMIT && limit != null) {
      String seconds = String.valueOf(limit.toMillis() / 1000.0).replaceFirst("\\.0$", "");
      boolean alone = request.server() != null && ending.output().first(Signal.JOINED).isEmpty();
      return "the time limit of "
          + seconds
          + " s ran out"
          + (alone ? ", and no worker joined" : "");
    }
    if (ending.cause() == Cause.CTRL_C) {
      return "it was interrupted";
    }
    TlcOutput output = ending.output();
    return "TLC ended with no result (%s)"
        .formatted(SanyError.oneLine(output.first(Signal.FAILED).orElseGet(output::error)));
  }

  private static Verdict inconclusive(String reason, TlcOutput output) {
    Counts counts = output.counts();
    return Verdict.withoutTrace(
        Status.INCONCLUSIVE,
        counts.distinct() == 0
            ? reason
            : String.format(
                Locale.ROOT,
                "%s. No violation so far in %s, with %,d in the queue",
                reason,
                states(counts),
                counts.queued()));
  }

  private Verdict complete(TlcOutput output, List<String> notes) {
    Counts counts = output.counts();
    Configuration configuration = spec.configuration();
    List<String> constraints = new ArrayList<>(configuration.under("CONSTRAINT"));
    constraints.addAll(configuration.under("ACTION_CONSTRAINT"));
    String within = constraints.isEmpty() ? "" : " within " + String.join(" and ", constraints);
    if (counts.distinct() == 0) {
      boolean behaves =
          !configuration.under("SPECIFICATION").isEmpty() || !configuration.under("INIT").isEmpty();
      return Verdict.withoutTrace(
          Status.INCONCLUSIVE,
          behaves
              ? "nothing was checked, because there is no initial state" + within
              : "no state was checked, because %s has no SPECIFICATION or INIT. No ASSUME is false."
                  .formatted(spec.configurationFile()));
    }
    List<String> checked = checked();
    if (checked.isEmpty()) {
      return Verdict.withoutTrace(
          Status.INCONCLUSIVE,
          "nothing was checked in the %s, because %s names no INVARIANT or PROPERTY, and allows deadlock"
              .formatted(states(counts), spec.configurationFile()));
    }
    if (configuration.invariants().isEmpty() && configuration.properties().isEmpty()) {
      notes.add(spec.configurationFile() + " names no INVARIANT or PROPERTY.");
    }
    if (!request.resume() && output.first(EC.TLC_SEARCH_DEPTH).orElse("").endsWith(" is 1.")) {
      notes.add("No step leads to a new state, so only the initial states were checked.");
    }
    List<String> words = new ArrayList<>(checked);
    Collections.replaceAll(words, Violation.DEADLOCK, "no deadlock");
    Collections.replaceAll(words, Violations.ASSERT, "the assertions");
    return Verdict.withoutTrace(
        Status.HOLDS,
        "%s: in %s %s of %s%s"
            .formatted(
                String.join(", ", words),
                counts.distinct() == 1 ? "the" : "all",
                states(counts),
                spec.configurationFile().getFileName(),
                within));
  }

  private static String states(Counts counts) {
    return String.format(
        Locale.ROOT, "%,d distinct state%s", counts.distinct(), counts.distinct() == 1 ? "" : "s");
  }
}
