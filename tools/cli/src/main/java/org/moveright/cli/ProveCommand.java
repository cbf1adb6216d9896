package org.moveright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Folders;
import org.moveright.harness.Names;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.Prover;
import org.moveright.prover.Reachability;
import org.moveright.prover.UnknownNameException;
import org.moveright.prover.solve.Z3Library;
import org.moveright.tla.sany.Definitions;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.user.ParsedSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description = "Prove that an invariant of a TLA+ spec is inductive, for constants of any size.")
final class ProveCommand extends Subcommand {
  private static final long STACK_BYTES = 256L << 20;
  private static final int MOST_SECONDS = 1_000_000;

  @Parameters(paramLabel = "FILE.tla", description = "The module.")
  Path file = Path.of("");

  @Option(
      names = "--invariant",
      required = true,
      paramLabel = "NAME",
      description = "The invariant.")
  String invariant = "";

  @Option(
      names = "--lemma",
      paramLabel = "NAME",
      description = "A predicate to prove first, and then to assume. It may be repeated.")
  List<String> lemmas = new ArrayList<>();

  @Option(
      names = "--init",
      paramLabel = "NAME",
      description = "The initial predicate (that of the configuration, or else of Spec).")
  String init = "";

  @Option(
      names = "--next",
      paramLabel = "NAME",
      description = "The next-state action (that of the configuration, or else of Spec).")
  String next = "";

  @Option(
      names = "--config",
      paramLabel = "FILE.cfg",
      description = "The configuration (the one beside the module, if there is one).")
  @Nullable Path configuration;

  @Option(names = "--no-config", description = "Ignore the configuration beside the module.")
  boolean unconfigured;

  @Option(
      names = "--no-translate",
      description = "Prove the file as it is, even if its PlusCal's translation is stale.")
  boolean asWritten;

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "A folder or a jar of more modules. It may be repeated.")
  List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--tla-jar",
      paramLabel = "FILE",
      description = "A newer tla2tools.jar, for its translator of PlusCal and its modules.")
  @Nullable Path jar;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time that Z3 has for each question (20).")
  double timeout = 20;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long, and report what was decided by then.")
  @Nullable Double timeLimit;

  @Mixin JsonOption json = new JsonOption();
  @Mixin ReportOption site = new ReportOption();

  @Override
  ExitStatus execute() throws IOException, InterruptedException {
    Instant start = Instant.now();
    ProofRequest request = request(start);
    json.requireWritable();
    site.requireWritable();
    Optional<String> noSolver = Z3Library.failure();
    if (noSolver.isPresent()) {
      err().println("moveright: " + noSolver.get() + ".");
      return ExitStatus.NO_ANSWER;
    }
    // The translation recurses as deep as the spec nests. And an Error that reached the top of the
    // main thread would exit with 1, which means a violation.
    FutureTask<Proof> proof = new FutureTask<>(() -> prove(request));
    new Thread(null, proof, "prover", STACK_BYTES).start();
    Proof done;
    try {
      done = proof.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof BadInputException bad) {
        throw bad;
      }
      err().println("moveright: the prover failed, so nothing is proved: " + e.getCause());
      return ExitStatus.NO_ANSWER;
    }
    ProofText text = done.text();
    text.print(out());
    double seconds = Duration.between(start, Instant.now()).toMillis() / 1e3;
    json.write(Map.of("checks", List.of(ProofJson.of(file, text, seconds))));
    site.write(ProofSite.of(file, text, done.definitions(), seconds), out());
    return switch (text.report().outcome()) {
      case HOLDS -> ExitStatus.AS_EXPECTED;
      case VIOLATED -> ExitStatus.VIOLATION;
      case INCONCLUSIVE -> ExitStatus.NO_ANSWER;
    };
  }

  private record Proof(ProofText text, Definitions definitions) {}

  private ProofRequest request(Instant start) {
    if (unconfigured && configuration != null) {
      throw new BadInputException("Give --config or --no-config, but not both.");
    }
    // As for tlc, a module's name will do without the ending.
    Path withEnding = Path.of(file + ".tla");
    Path module = !Files.isRegularFile(file) && Files.exists(withEnding) ? withEnding : file;
    return new ProofRequest(
        new ParsedSpec.Source(module, configuration, !unconfigured, !asWritten),
        invariant,
        init,
        next,
        duration("--timeout", timeout),
        timeLimit == null ? Instant.MAX : start.plus(duration("--time-limit", timeLimit)),
        lemmas);
  }

  private static Duration duration(String option, double seconds) {
    if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw new BadInputException(
          option + " takes a number of seconds above 0 and up to 1,000,000.");
    }
    return Duration.ofMillis((long) (seconds * 1000));
  }

  private Proof prove(ProofRequest request) throws IOException, InterruptedException {
    TlaTools tools = TlaTools.of(jar, libraries);
    Path scratch = Folders.asScratch(Files.createTempDirectory("moveright-prove"));
    try {
      Prover prover = Prover.of(request, tools, scratch);
      ProofReport report;
      try (Progress progress = new Progress(err(), prover.stages())) {
        report = prover.prove(progress::startedInTurn);
      }
      Reachability reachability = prover.reachability(report, tools, scratch).orElse(null);
      return new Proof(new ProofText(invariant, report, reachability), prover.definitions());
    } catch (UnknownNameException e) {
      if (!e.known().isEmpty()) {
        Names.require("definition in " + file, e.name(), e.known());
      }
      throw new BadInputException(file + ": " + e.getMessage(), e);
    } finally {
      Folders.delete(scratch);
    }
  }
}
