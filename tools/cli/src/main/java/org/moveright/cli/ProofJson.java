package org.moveright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.Reachability;
import org.moveright.prover.system.Lemma;

/** What the prover found, as one check of a JSON file. */
final class ProofJson {
  private ProofJson() {}

  static Map<String, @Nullable Object> of(Path file, ProofText text, double seconds) {
    ProofReport report = text.report();
    Map<String, @Nullable Object> check =
        ResultJson.ofOwn(
            moduleOf(file),
            text.invariant(),
            "proof",
            word(report.outcome()),
            seconds,
            text.summary());
    report.with(Outcome.VIOLATED).stream()
        .findFirst()
        .ifPresent(first -> check.put("property", first.property()));
    check.put("init", report.premises().init());
    check.put("next", report.premises().next());
    check.put("overrides", report.premises().overrides());
    check.put("axioms", report.premises().axioms());
    check.put("assumedFromConfig", report.premises().configured());
    check.put("provedLemmas", report.lemmas());
    Lemma stuck = report.stuckLemma();
    check.put("stuckLemma", stuck == null ? null : stuck.name());
    Reachability tlc = text.reachability();
    check.put(
        "tlc",
        tlc == null ? null : new TreeMap<>(Map.of("found", word(tlc.kind()), "text", tlc.text())));
    check.put("obligations", report.obligations().size());
    check.put("neverTaken", report.neverTaken());
    check.put("notes", text.remarks());
    check.put("results", report.obligations().stream().map(ProofJson::of).toList());
    return check;
  }

  static String moduleOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.tla$", "");
  }

  static Map<String, @Nullable Object> of(Obligation obligation) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    result.put("action", obligation.action());
    result.put("conjunct", obligation.conjunct());
    result.put("outcome", word(obligation.outcome()));
    result.put("detail", obligation.detail().isEmpty() ? null : obligation.detail());
    result.put("counterexample", obligation.counterexample());
    result.put("needs", obligation.needs());
    result.put("seconds", obligation.spent().toMillis() / 1e3);
    return result;
  }

  private static String word(Enum<?> outcome) {
    return outcome.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
