package org.moveright.prover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveright.harness.BadInputException;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.Workbench;

/** What a proof takes from the values in a configuration, and what it does not. */
class ConfiguredFactsTest {
  @TempDir Path folder;

  private ProofReport prove(String assumption) throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(
        "M",
        """
        EXTENDS Integers, FiniteSets
        CONSTANTS A, B, Both, Nil, Boss, Twin
        ASSUME %s
        VARIABLE x
        Init == x = 0
        Next == x' = x
        Differ == Nil # Boss /\\ Nil # 0 /\\ Nil # "nil" /\\ Nil \\notin A /\\ Boss \\notin B
        Apart == A \\cap B = {}
        Finite == Cardinality(A) >= 0
        Inside == Boss \\in A
        Outside == Boss \\notin A
        Twins == Boss # Twin
        Overlap == A \\cap Both = {}
        Filled == B # {}
        Inv == Differ /\\ Apart /\\ Finite /\\ Inside /\\ Outside /\\ Twins /\\ Overlap /\\ Filled"""
            .formatted(assumption));
    Files.writeString(
        folder.resolve("M.cfg"),
        "CONSTANTS A = {a1, a2} B = {b1} Both = {a1, b1} Nil = Nil Boss = a1 Twin = a1");
    return bench.prove("M");
  }

  @Test
  void assumesWhatDiffersAndSaysSo() throws Exception {
    ProofReport report = prove("TRUE");

    assertThat(report.with(Outcome.VIOLATED))
        .extracting(Obligation::conjunct)
        .containsExactly("Inside", "Outside", "Twins", "Overlap", "Filled");
    assertThat(report.with(Outcome.INCONCLUSIVE)).isEmpty();
    assertThat(report.premises().configured())
        .containsExactly(
            "A is finite",
            "Nil and Boss are distinct model values",
            "Nil is outside A and Both",
            "Nil and Boss are outside B",
            "A and B are disjoint");
  }

  @Test
  void namesTheConfigurationWhenItContradictsTheSpec() {
    assertThatThrownBy(() -> prove("Nil \\in A"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("unsatisfiable", "Nil is outside A", "--no-config");
  }
}
