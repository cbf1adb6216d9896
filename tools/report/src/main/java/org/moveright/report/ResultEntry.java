package org.moveright.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.Finding;
import org.moveright.harness.ledger.Job;
import org.moveright.harness.ledger.Result;
import org.moveright.harness.ledger.Status;

/**
 * One result, which gets a page.
 *
 * @param id its name, unique in the run
 * @param engine who found it
 * @param status how it compares with what was expected
 * @param summary its line, with the bound
 * @param seconds how long it took
 * @param finding what was found
 * @param job the project's job, or null if it is about something of the user's own
 */
public record ResultEntry(
    String id,
    String engine,
    Status status,
    String summary,
    double seconds,
    Finding finding,
    @Nullable Job job) {
  /** Returns that of one of the project's jobs. */
  public static ResultEntry of(Result result) {
    Job job = result.job();
    return new ResultEntry(
        job.id(),
        job.engine(),
        result.status(),
        result.summary(),
        result.seconds(),
        result.finding(),
        job);
  }

  /** Returns that of a user's spec or class, which was expected to hold. */
  public static ResultEntry own(String id, String engine, Finding finding, double seconds) {
    return new ResultEntry(
        id, engine, Status.of(finding), finding.summary(), seconds, finding, null);
  }

  /** Says whether its page has a counterexample. */
  public boolean violated() {
    return finding instanceof Finding.Violated;
  }

  /** Returns the property that failed, or the empty string. */
  public String property() {
    return finding instanceof Finding.Violated violated ? violated.property() : "";
  }

  /** Returns the counterexample as the command prints it, or no lines. */
  public List<String> counterexample() {
    return finding instanceof Finding.Violated violated ? violated.counterexample() : List.of();
  }

  /** Returns what was seen to happen, if it held. */
  public List<String> witnesses() {
    return finding instanceof Finding.Holds holds ? holds.witnesses() : List.of();
  }
}
