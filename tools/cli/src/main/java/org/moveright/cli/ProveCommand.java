package org.moveright.cli;

import java.io.IOException;
import java.io.PrintWriter;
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
import org.moveright.prover.Focus;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.Prover;
import org.moveright.prover.Reachability;
import org.moveright.prover.UnknownNameException;
import org.moveright.prover.solve.DeepStack;
import org.moveright.prover.solve.Z3Library;
import org.moveright.report.Contents;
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
      names = "--action",
      paramLabel = "NAME",
      description = "Try only this action's obligations, which proves nothing. It may be repeated.")
  List<String> actions = new ArrayList<>();

  @Option(
      names = "--conjunct",
      paramLabel = "NAME",
      description = "Try only this conjunct's obligations, likewise.")
  List<String> conjuncts = new ArrayList<>();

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

  @Mixin InferOptions inference = new InferOptions();
  @Mixin JsonOption json = new JsonOption();
  @Mixin ReportOption site = new ReportOption();

  @Override
  ExitStatus execute() throws IOException, InterruptedException {
    Instant start = Instant.now();
    ProofRequest request = request(start);
    inference.requireWritable();
    json.requireWritable();
    site.requireWritable();
    Optional<String> noSolver = Z3Library.failure();
    if (noSolver.isPresent()) {
      err().println("moveright: " + noSolver.get() + ".");
      return ExitStatus.NO_ANSWER;
    }
    // An Error that reached the top of the main thread would exit with 1, which means a violation.
    FutureTask<ProofResult> proof = new FutureTask<>(() -> prove(request));
    DeepStack.start(proof);
    ProofResult done;
    try {
      done = proof.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof BadInputException bad) {
        throw bad;
      }
      err().println("moveright: the prover failed, so nothing is proved: " + e.getCause());
      return ExitStatus.NO_ANSWER;
    }
    done.print(out());
    double seconds = Duration.between(start, Instant.now()).toMillis() / 1e3;
    json.write(Map.of("checks", List.of(done.json(seconds))));
    site.write(done.site(seconds), out());
    return done.status();
  }

  private record Proof(Path file, ProofText text, Definitions definitions) implements ProofResult {
    @Override
    public void print(PrintWriter out) {
      text.print(out);
    }

    @Override
    public Map<String, @Nullable Object> json(double seconds) {
      return ProofJson.of(file, text, seconds);
    }

    @Override
    public Contents site(double seconds) {
      return ProofSite.of(file, text, definitions, seconds);
    }

    @Override
    public ExitStatus status() {
      return switch (text.report().outcome()) {
        case HOLDS -> ExitStatus.AS_EXPECTED;
        case VIOLATED -> ExitStatus.VIOLATION;
        case INCONCLUSIVE -> ExitStatus.NO_ANSWER;
      };
    }
  }

  private ProofRequest request(Instant start) {
    if (unconfigured && configuration != null) {
      throw new BadInputException("Give --config or --no-config, but not both.");
    } else if (inference.wanted && !lemmas.isEmpty()) {
      throw new BadInputException(
          "--infer takes no --lemma. To help it, make your lemmas conjuncts of the invariant.");
    } else if (inference.wanted && !new Focus(actions, conjuncts).isAll()) {
      throw new BadInputException("--infer takes no --action and no --conjunct.");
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
        deadline(start),
        lemmas);
  }

  private Instant deadline(Instant start) {
    if (timeLimit != null) {
      return start.plus(duration("--time-limit", timeLimit));
    }
    return inference.wanted ? start.plus(InferOptions.USUAL_LIMIT) : Instant.MAX;
  }

  private static Duration duration(String option, double seconds) {
    if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw new BadInputException(
          option + " takes a number of seconds above 0 and up to 1,000,000.");
    }
    return Duration.ofMillis((long) (seconds * 1000));
  }

  private ProofResult prove(ProofRequest request) throws IOException, InterruptedException {
    TlaTools tools = TlaTools.of(jar, libraries);
    Path scratch = Folders.asScratch(Files.createTempDirectory("moveright-prove"));
    try {
      Prover prover = Prover.of(request, tools, scratch);
      if (inference.wanted) {
        return inference.run(prover, request, tools, scratch, err());
      }
      ProofReport report;
      try (Progress progress = new Progress(err(), prover.stages())) {
        report = prover.prove(progress::startedInTurn, false, new Focus(actions, conjuncts));
      }
      Reachability reachability = prover.reachability(report, tools, scratch).orElse(null);
      return new Proof(file, new ProofText(invariant, report, reachability), prover.definitions());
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
