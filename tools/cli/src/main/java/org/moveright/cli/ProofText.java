package org.moveright.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.Counterexample;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.Reachability;
import org.moveright.prover.system.Lemma;

/** What the prover found about an invariant, and then TLC if it was asked, in words. */
record ProofText(String invariant, ProofReport report, @Nullable Reachability reachability) {
  ProofText(String invariant, ProofReport report) {
    this(invariant, report, null);
  }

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
      advice().forEach(line -> out.printf("%n%s%n", line));
    }
    out.flush();
  }

  private List<String> advice() {
    Lemma stuck = report.stuckLemma();
    if (reachability == null) {
      return stuck != null && stuck.isConstant()
          ? List.of()
          : List.of("Given a small .cfg, --infer looks for the conjuncts that are missing.");
    }
    return reachability.kind() == Reachability.Kind.REACHED
        ? List.of(reachability.text())
        : List.of(reachability.text() + " --infer looks for the conjuncts that are missing.");
  }

  String summary() {
    return verdict() + " " + report.premises().text();
  }

  String verdict() {
    int all = report.obligations().size();
    String constants = String.join(", ", report.constants());
    Lemma stuck = report.stuckLemma();
    String subject = stuck == null ? invariant : "The lemma " + stuck.name();
    String verdict =
        switch (report.outcome()) {
          case HOLDS ->
              String.format(
                  Locale.ROOT,
                  "%s is inductive%s: proved%s, in %,d obligations.",
                  invariant,
                  givenLemmas(),
                  constants.isEmpty() ? "" : " for any " + constants + " that the ASSUMEs allow",
                  all);
          case VIOLATED ->
              String.format(
                  Locale.ROOT,
                  "%s %s%s: %,d of %,d obligations failed.",
                  subject,
                  stuck != null && stuck.isConstant()
                      ? "does not follow from the ASSUMEs"
                      : "is not inductive",
                  givenLemmas(),
                  report.with(Outcome.VIOLATED).size(),
                  all);
          case INCONCLUSIVE ->
              String.format(
                  Locale.ROOT,
                  "Inconclusive: %s is neither proved nor refuted%s, %s.",
                  stuck == null ? invariant : "the lemma " + stuck.name(),
                  givenLemmas(),
                  undecided());
        };
    return stuck == null ? verdict : verdict + " So " + invariant + " was not tried.";
  }

  private String undecided() {
    int open = report.with(Outcome.INCONCLUSIVE).size();
    int all = report.obligations().size();
    return open == 0
        ? String.format(Locale.ROOT, "though each obligation that was tried holds (%,d)", all)
        : String.format(Locale.ROOT, "with %,d of %,d obligations undecided", open, all);
  }

  private String givenLemmas() {
    List<String> lemmas = report.lemmas();
    return lemmas.isEmpty()
        ? ""
        : ", given the proved lemma%s %s"
            .formatted(lemmas.size() == 1 ? "" : "s", String.join(", ", lemmas));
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
