package org.moveright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.moveright.harness.Finding;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.report.Contents;
import org.moveright.report.ResultEntry;
import org.moveright.tla.sany.Definitions;

/** What the prover found, as the contents of a site. */
final class ProofSite {
  private ProofSite() {}

  static Contents of(Path file, ProofText text, Definitions definitions, double seconds) {
    return new Contents(
        "moveright prove " + file.getFileName(),
        text.summary(),
        entries(text, definitions, seconds),
        text.remarks(),
        null);
  }

  /** One for each obligation that failed, or else one for them all. */
  private static List<ResultEntry> entries(
      ProofText text, Definitions definitions, double seconds) {
    ProofReport report = text.report();
    if (report.outcome() != Outcome.VIOLATED) {
      Map<String, Long> figures = Map.of("obligations", (long) report.obligations().size());
      Finding finding =
          report.outcome() == Outcome.HOLDS
              ? new Finding.Holds(text.summary(), figures, List.of())
              : new Finding.Inconclusive(text.summary());
      return List.of(ResultEntry.own(text.invariant(), "proof", finding, seconds));
    }
    return report.with(Outcome.VIOLATED).stream()
        .map(
            broken ->
                ResultEntry.own(
                    broken.action() + "/" + broken.conjunct(),
                    "proof",
                    broken.violation(definitions),
                    seconds))
        .toList();
  }
}
