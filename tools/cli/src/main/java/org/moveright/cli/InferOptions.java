package org.moveright.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.TextFiles;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.Prover;
import org.moveright.prover.infer.Inference;
import org.moveright.prover.infer.InferenceReport;
import org.moveright.prover.infer.LemmaModule;
import org.moveright.prover.infer.ModuleVerifier;
import org.moveright.prover.system.Problem;
import org.moveright.tla.tlc.TlaTools;
import picocli.CommandLine.Option;

/** {@code prove --infer}: its options, the search, and the module that it writes. */
final class InferOptions {
  /** How long a search may take if the user sets no limit. */
  static final Duration USUAL_LIMIT = Duration.ofMinutes(4);

  /** The first line of each file that is written. A file without it is never replaced. */
  private static final String MARK =
      "\\* Written by moveright prove --infer, which may write it again.\n";

  @Option(names = "--infer", description = "Look for the lemmas that make the invariant inductive.")
  boolean wanted;

  @Option(
      names = "--write",
      paramLabel = "FILE.tla",
      description = "With --infer, save the lemmas as a module that extends the spec.")
  @Nullable Path target;

  /** Refuses a file that cannot take the lemmas, before minutes of work go into them. */
  void requireWritable() {
    if (target == null) {
      return;
    } else if (!wanted) {
      throw new BadInputException("--write saves what --infer finds, so it needs --infer.");
    } else if (!String.valueOf(target.getFileName()).matches("\\w*[A-Za-z]\\w*\\.tla")) {
      throw new BadInputException(
          "--write "
              + target
              + ": a module's file has a name of letters, digits and _, and then .tla.");
    }
    Path nearest =
        Stream.iterate(folderOf(target), Path::getParent)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      throw new BadInputException(
          "--write " + target + ": " + nearest + " is no folder that can be written to.");
    }
    for (Path file : List.of(target, configurationOf(target))) {
      if (Files.exists(file)
          && !(Files.isRegularFile(file) && TextFiles.read(file).startsWith(MARK))) {
        throw new BadInputException(
            "--write "
                + target
                + ": "
                + file
                + " exists, and --write did not make it. Name another module.");
      }
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().resolveSibling("");
  }

  private static Path configurationOf(Path module) {
    return module.resolveSibling(ProofJson.moduleOf(module) + ".cfg");
  }

  ProofResult run(
      Prover prover, ProofRequest request, TlaTools tools, Path scratch, PrintWriter err)
      throws IOException, InterruptedException {
    Problem problem = prover.problem();
    if (target != null && problem.root.needs(ProofJson.moduleOf(target))) {
      throw new BadInputException(
          "--write " + target + ": the spec has a module of that name. Name another.");
    }
    InferenceReport report;
    try (SearchProgress progress = new SearchProgress(err)) {
      report =
          Inference.run(
              problem,
              request.deadline(),
              new ModuleVerifier(problem, request, tools, scratch),
              progress::progress);
    }
    InferenceResult result =
        new InferenceResult(request.source().module(), request.invariant(), prover, report);
    if (target != null && report instanceof InferenceReport.Proved proved) {
      result.append(write(target, proved.module(), problem, request));
    } else if (target != null) {
      result.append(List.of("", "Nothing is proved, so " + target + " was not written."));
    }
    return result;
  }

  /** The configuration goes with it, since that may say which system is meant. */
  private static List<String> write(
      Path file, LemmaModule module, Problem problem, ProofRequest request) throws IOException {
    Files.createDirectories(folderOf(file));
    Files.writeString(file, MARK + module.text(ProofJson.moduleOf(file)));
    Optional<Path> configuration = problem.root.configurationFile();
    if (configuration.isPresent()) {
      Files.writeString(configurationOf(file), MARK + TextFiles.read(configuration.get()));
    } else {
      Files.deleteIfExists(configurationOf(file));
    }
    Path home = folderOf(request.source().module());
    return List.of(
        "",
        "Wrote %s%s. A plain prove of it, with --invariant %s%s, proves this again."
            .formatted(
                file,
                configuration.isPresent() ? " and its .cfg" : "",
                module.inductive,
                (home.equals(folderOf(file)) ? "" : ", --library '" + home + "'")
                    + " and this run's other options"));
  }
}
