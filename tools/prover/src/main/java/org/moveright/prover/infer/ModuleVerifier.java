package org.moveright.prover.infer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.moveright.harness.BadInputException;
import org.moveright.prover.Premises;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.Prover;
import org.moveright.prover.system.Problem;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.user.ParsedSpec;

/**
 * Has the ordinary prover read the lemmas from a file, as it would if the user had written them.
 */
public final class ModuleVerifier {
  private final Problem problem;
  private final ProofRequest request;
  private final TlaTools tools;
  private final Path scratch;

  /** The request is the one that gave the problem. It writes only in the scratch folder. */
  public ModuleVerifier(Problem problem, ProofRequest request, TlaTools tools, Path scratch)
      throws IOException {
    this.problem = problem;
    this.request = request;
    this.scratch = scratch;
    // The root is not looked for by its name, which its file need not spell the same way.
    Files.copy(request.source().module(), scratch.resolve(problem.root.name() + ".tla"));
    Path home = request.source().module().toAbsolutePath().resolveSibling("");
    this.tools =
        new TlaTools(
            tools.jars(),
            Stream.concat(Stream.of(home), tools.folders().stream()).toList(),
            tools.shipped());
  }

  ProofReport prove(LemmaModule module) throws IOException, InterruptedException {
    String name = problem.root.name() + "_lemmas";
    Path file = Files.writeString(scratch.resolve(name + ".tla"), module.text(name));
    Optional<Path> configuration = problem.root.configurationFile();
    var source =
        new ParsedSpec.Source(
            file,
            configuration.orElse(null),
            configuration.isPresent(),
            request.source().translate());
    Prover prover;
    try {
      prover = Prover.of(request.about(source, module.inductive), tools, scratch);
    } catch (BadInputException e) {
      // The spec itself has been read, so the fault is not the user's.
      throw new IllegalStateException("its own lemmas could not be read: " + e.getMessage(), e);
    }
    Premises wanted = problem.premises;
    Premises taken = prover.problem().premises;
    if (!taken.init().equals(wanted.init()) || !taken.next().equals(wanted.next())) {
      throw new BadInputException(
          "In a module that extends %s, its system cannot be guessed. Name it in a .cfg, or with --init and --next."
              .formatted(problem.root.name()));
    }
    return prover.prove(stage -> {}, true);
  }
}
