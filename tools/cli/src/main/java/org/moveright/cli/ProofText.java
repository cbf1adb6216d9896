package org.moveright.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.moveright.prover.Counterexample;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;

/** What the prover found about an invariant, in words. */
record ProofText(String invariant, ProofReport report) {
  void print(PrintWriter out) {
    out.println(verdict());
    List<Obligation> broken = report.with(Outcome.VIOLATED);
    for (Obligation obligation : broken) {
      out.printf("  %s (%s)%n", obligation.property(), obligation.detail());
    }
    for (Obligation open : report.with(Outcome.INCONCLUSIVE)) {
      out.printf("  undecided whether %s: %s%n", open.property(), open.detail());
    }
    out.println(report.premises().text());
    remarks().forEach(out::println);
    Counterexample first = broken.isEmpty() ? null : broken.get(0).counterexample();
    if (first != null) {
      out.printf("%nHow %s:%n%n", broken.get(0).property());
      first.lines().forEach(line -> out.println("  " + line));
    }
    out.flush();
  }

  String summary() {
    return verdict() + " " + report.premises().text();
  }

  private String verdict() {
    int all = report.obligations().size();
    String constants = String.join(", ", report.constants());
    return switch (report.outcome()) {
      case HOLDS ->
          String.format(
              Locale.ROOT,
              "%s is inductive: proved%s, in %,d obligations.",
              invariant,
              constants.isEmpty() ? "" : " for any " + constants + " that the ASSUMEs allow",
              all);
      case VIOLATED ->
          String.format(
              Locale.ROOT,
              "%s is not inductive: %,d of %,d obligations failed.",
              invariant,
              report.with(Outcome.VIOLATED).size(),
              all);
      case INCONCLUSIVE ->
          String.format(
              Locale.ROOT,
              "Inconclusive: %s is neither proved nor refuted, with %,d of %,d obligations undecided.",
              invariant,
              report.with(Outcome.INCONCLUSIVE).size(),
              all);
    };
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!report.doubt().isEmpty()) {
      remarks.add(report.doubt());
    }
    for (String action : report.neverTaken()) {
      remarks.add(
          "Warning: "
              + action
              + " can never be taken: no state that satisfies the invariant enables it.");
    }
    for (String action : report.neverSeen()) {
      remarks.add("Warning: no step of " + action + " was found, so it may never be taken.");
    }
    report.notes().forEach(note -> remarks.add("Note: " + note));
    return remarks;
  }
}
