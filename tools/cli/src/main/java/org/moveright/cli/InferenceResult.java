package org.moveright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Finding;
import org.moveright.harness.ledger.Status;
import org.moveright.prover.Premises;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.Prover;
import org.moveright.prover.infer.InferenceReport;
import org.moveright.prover.infer.InferenceReport.GivenUp;
import org.moveright.prover.infer.InferenceReport.Proved;
import org.moveright.prover.infer.InferenceReport.Refuted;
import org.moveright.prover.infer.LemmaModule;
import org.moveright.report.Contents;
import org.moveright.report.ResultEntry;
import org.moveright.tla.tlc.BehaviourExhibit;
import org.moveright.tla.tlc.BehaviourText;

/** What a search for lemmas came to. */
final class InferenceResult implements ProofResult {
  private final Path file;
  private final String invariant;
  private final Premises premises;
  private final Finding finding;
  private final List<LemmaModule.Lemma> lemmas = new ArrayList<>();

  /** What is printed after the verdict, and the fields of the JSON that only this outcome has. */
  private final List<String> details = new ArrayList<>();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  InferenceResult(Path file, String invariant, Prover prover, InferenceReport report) {
    this.file = file;
    this.invariant = invariant;
    premises =
        report instanceof Proved proved ? proved.proof().premises() : prover.problem().premises;
    if (report instanceof Proved proved) {
      finding = proved(proved);
    } else if (report instanceof Refuted refuted) {
      finding = refuted(refuted, prover);
    } else {
      finding = givenUp((GivenUp) report);
    }
  }

  private Finding proved(Proved proved) {
    LemmaModule module = proved.module();
    ProofText proof = new ProofText(module.inductive, proved.proof());
    lemmas.addAll(module.lemmas);
    fields.putAll(ProofJson.of(file, proof, 0));
    fields.put("inductive", module.inductive);
    details.addAll(proof.remarks());
    details.add("");
    details.addAll(module.definitions());
    int count = lemmas.size();
    return new Finding.Holds(
        "%s is an invariant, %s. %s"
            .formatted(
                invariant,
                count == 0
                    ? "and needs no lemma"
                    : count == 1 ? "by 1 lemma" : "by " + count + " lemmas",
                proof.verdict()),
        Map.of("obligations", (long) proved.proof().obligations().size()),
        List.of());
  }

  private Finding refuted(Refuted refuted, Prover prover) {
    int steps = refuted.trace().steps().size() - 1;
    String ending =
        refuted.action().isEmpty()
            ? refuted.property() + " is false."
            : "Then %s fails %s.".formatted(refuted.action(), refuted.property());
    String summary =
        "%s is not %s: %s fails %s%s."
            .formatted(
                invariant,
                prover.problem().invariantHas(refuted.property())
                    ? "an invariant"
                    : "proved, since the spec has another fault",
                refuted.property(),
                steps == 0
                    ? "in an initial state"
                    : steps == 1 ? "after 1 step" : "after " + steps + " steps",
                refuted.constants().isEmpty() ? "" : ", with " + refuted.constants());
    List<String> lines = new ArrayList<>(BehaviourText.plainLines(refuted.trace()));
    lines.add(ending);
    lines.addAll(refuted.notes());
    details.add("");
    lines.forEach(line -> details.add("  " + line));
    fields.put("property", refuted.property());
    fields.put("constants", refuted.constants());
    fields.put("counterexample", lines);
    fields.put("trace", SpecJson.trace(refuted.trace()));
    return new Finding.Violated(
        refuted.property(),
        summary,
        lines,
        Map.of(),
        BehaviourExhibit.plain(
            refuted.trace(), refuted.property(), List.of(ending), prover.definitions()));
  }

  private Finding givenUp(GivenUp givenUp) {
    LemmaModule module = givenUp.module();
    lemmas.addAll(module.lemmas);
    givenUp.notes().forEach(note -> details.add("Note: " + note));
    if (!lemmas.isEmpty()) {
      details.addAll(
          List.of("", "These lemmas are guesses from sampled states, and are not proved:", ""));
      details.addAll(module.definitions());
    }
    Obligation stuck = givenUp.stuck();
    fields.put("stuck", stuck == null ? null : ProofJson.of(stuck));
    if (stuck != null) {
      details.addAll(
          List.of(
              "",
              "It is stuck on showing that %s keeps %s."
                  .formatted(stuck.action(), stuck.conjunct())));
      if (stuck.counterexample() != null) {
        details.add("");
        stuck.counterexample().lines().forEach(line -> details.add("  " + line));
      }
    }
    return new Finding.Inconclusive(
        "Inconclusive: %s is neither proved nor refuted. The search for lemmas gave up: %s."
            .formatted(invariant, givenUp.why()));
  }

  /** Adds lines to the end of what is printed. */
  void append(List<String> lines) {
    details.addAll(lines);
  }

  @Override
  public void print(PrintWriter out) {
    out.println(finding.summary());
    out.println(premises.text());
    details.forEach(out::println);
    out.flush();
  }

  @Override
  public Map<String, @Nullable Object> json(double seconds) {
    Map<String, @Nullable Object> check =
        ResultJson.ofOwn(
            ProofJson.moduleOf(file),
            invariant,
            "proof",
            Status.of(finding).outcome(),
            seconds,
            finding.summary() + " " + premises.text());
    check.put("init", premises.init());
    check.put("next", premises.next());
    check.put("lemmas", lemmas);
    fields.forEach(check::putIfAbsent);
    return check;
  }

  @Override
  public Contents site(double seconds) {
    return new Contents(
        "moveright prove --infer " + file.getFileName(),
        finding.summary() + " " + premises.text(),
        List.of(ResultEntry.own(invariant, "proof", finding, seconds)),
        lemmas.stream().map(lemma -> lemma.name() + " == " + lemma.formula()).toList(),
        null);
  }

  @Override
  public ExitStatus status() {
    return Status.of(finding).exitStatus();
  }
}
