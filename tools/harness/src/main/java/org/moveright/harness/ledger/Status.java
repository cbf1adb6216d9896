package org.moveright.harness.ledger;

import org.moveright.harness.ExitStatus;
import org.moveright.harness.Finding;

/** A finding, set against what was expected. */
public enum Status {
  /** The check held, as it should. */
  HOLDS("holds", "holds", ExitStatus.AS_EXPECTED),
  /** The seeded bug broke the property that it names. */
  CAUGHT("caught", "violated", ExitStatus.AS_EXPECTED),
  /** The check found the counterexample to a paper's claim that it exists to find. */
  REFUTES("refutes", "violated", ExitStatus.AS_EXPECTED),
  /** The shipped code or spec is wrong. */
  VIOLATED("VIOLATED", "violated", ExitStatus.VIOLATION),
  /** The check held where it had to fail. */
  SURVIVED("SURVIVED", "holds", ExitStatus.VIOLATION),
  /** The check shows nothing, or failed for another reason than the one that was expected. */
  INCONCLUSIVE("INCONCLUSIVE", "inconclusive", ExitStatus.NO_ANSWER),
  /** The check cannot run on this machine. */
  SKIPPED("SKIPPED", "skipped", ExitStatus.NO_ANSWER);

  private final String label;
  private final String outcome;
  private final ExitStatus exitStatus;

  Status(String label, String outcome, ExitStatus exitStatus) {
    this.label = label;
    this.outcome = outcome;
    this.exitStatus = exitStatus;
  }

  /** Returns the status of something that was expected to hold. */
  public static Status of(Finding finding) {
    if (finding instanceof Finding.Holds) {
      return HOLDS;
    } else if (finding instanceof Finding.Violated) {
      return VIOLATED;
    }
    return finding instanceof Finding.Skipped ? SKIPPED : INCONCLUSIVE;
  }

  /** Returns the word for people. Those that need attention are in capitals. */
  public String label() {
    return label;
  }

  /** Returns the word for the JSON. */
  public String outcome() {
    return outcome;
  }

  /** Returns the exit status of a run with only this result. */
  public ExitStatus exitStatus() {
    return exitStatus;
  }

  /** Says whether this is what should have happened. */
  public boolean asExpected() {
    return exitStatus == ExitStatus.AS_EXPECTED;
  }
}
