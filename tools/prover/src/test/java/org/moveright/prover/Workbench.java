package org.moveright.prover;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.moveright.harness.Sources;
import org.moveright.harness.TextFiles;
import org.moveright.harness.Trial;
import org.moveright.prover.system.Problem;
import org.moveright.tla.tlc.SpecFiles;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.tlc.Tlc;
import org.moveright.tla.tlc.TlcOutput;

/** A folder of specs, on which both the prover and the real TLC can be run. */
public record Workbench(Path folder) {
  public Path write(String module, String body) throws IOException {
    return Files.writeString(
        folder.resolve(module + ".tla"), "---- MODULE " + module + " ----\n" + body + "\n====\n");
  }

  void copyExamples() throws IOException {
    for (String from : List.of("src/test/specs", "../../proofs/move-right")) {
      for (Path file : TextFiles.under(Path.of(from), ".tla")) {
        Files.writeString(folder.resolve(file.getFileName()), TextFiles.read(file));
      }
    }
  }

  ProofRequest request(String module) {
    return new ProofRequest(folder.resolve(module + ".tla"), "Inv", "", "", Duration.ofMinutes(2));
  }

  public Prover prover(ProofRequest request) throws IOException, InterruptedException {
    return Prover.of(request, TlaTools.of(null, List.of()), folder);
  }

  public ProofReport prove(String module) throws IOException, InterruptedException {
    return prover(request(module)).prove(stage -> {});
  }

  public Problem problem(String module) throws IOException, InterruptedException {
    ProofRequest request = request(module);
    return new Problem(Prover.read(request, TlaTools.of(null, List.of()), folder), request);
  }

  /** Has TLC search a module of the folder, and lets it deadlock. */
  TlcOutput tlc(String module, String configuration) throws IOException, InterruptedException {
    Sources sources = Sources.shipped(folder);
    Trial trial = new Trial(sources, "", folder, folder.resolve("tlc.log"), Duration.ofMinutes(10));
    return Tlc.run(
        trial,
        SpecFiles.of(folder, sources).with(module + ".cfg", configuration),
        module,
        1,
        "-deadlock");
  }
}
