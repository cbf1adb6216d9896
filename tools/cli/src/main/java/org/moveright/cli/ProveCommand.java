package org.moveright.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Finding;
import org.moveright.harness.Folders;
import org.moveright.harness.Names;
import org.moveright.prover.Counterexample;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.Prover;
import org.moveright.prover.UnknownNameException;
import org.moveright.prover.solve.Z3Library;
import org.moveright.report.Contents;
import org.moveright.report.ResultEntry;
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
  private static final int LONGEST_TIMEOUT = 1_000_000;

  @Parameters(paramLabel = "FILE.tla", description = "The module.")
  Path file = Path.of("");

  @Option(
      names = "--invariant",
      required = true,
      paramLabel = "NAME",
      description = "The invariant.")
  String invariant = "";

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

  @Mixin JsonOption json = new JsonOption();
  @Mixin ReportOption site = new ReportOption();

  @Override
  ExitStatus execute() throws IOException, InterruptedException {
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
      throw new BadInputException(
          "--timeout takes a number of seconds above 0 and up to 1,000,000.");
    }
    if (unconfigured && configuration != null) {
      throw new BadInputException("Give --config or --no-config, but not both.");
    }
    json.requireWritable();
    site.requireWritable();
    Optional<String> noSolver = Z3Library.failure();
    if (noSolver.isPresent()) {
      err().println("moveright: " + noSolver.get() + ".");
      return ExitStatus.NO_ANSWER;
    }
    long start = System.nanoTime();
    // The translation recurses as deep as the spec nests. And an Error that reached the top of the
    // main thread would exit with 1, which means a violation.
    FutureTask<Proof> proof = new FutureTask<>(this::prove);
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
    ProofReport report = done.report();
    print(report);
    double seconds = (System.nanoTime() - start) / 1e9;
    json.write(Map.of("checks", List.of(toJson(report, seconds))));
    site.write(
        new Contents(
            "moveright prove " + file.getFileName(),
            summary(report),
            entries(report, done.definitions(), seconds),
            remarks(report),
            null),
        out());
    return switch (report.outcome()) {
      case HOLDS -> ExitStatus.AS_EXPECTED;
      case VIOLATED -> ExitStatus.VIOLATION;
      case INCONCLUSIVE -> ExitStatus.NO_ANSWER;
    };
  }

  private record Proof(ProofReport report, Definitions definitions) {}

  private Proof prove() throws IOException, InterruptedException {
    // As for tlc, a module's name will do without the ending.
    Path withEnding = Path.of(file + ".tla");
    Path module = !Files.isRegularFile(file) && Files.exists(withEnding) ? withEnding : file;
    ProofRequest request =
        new ProofRequest(
            new ParsedSpec.Source(module, configuration, !unconfigured, !asWritten),
            invariant,
            init,
            next,
            Duration.ofMillis((long) (timeout * 1000)));
    Prover prover;
    Path scratch = Folders.asScratch(Files.createTempDirectory("moveright-prove"));
    try {
      prover = Prover.of(request, TlaTools.of(jar, libraries), scratch);
    } catch (UnknownNameException e) {
      if (!e.known().isEmpty()) {
        Names.require("definition in " + file, e.name(), e.known());
      }
      throw new BadInputException(file + ": " + e.getMessage(), e);
    } finally {
      Folders.delete(scratch);
    }
    try (Progress progress = new Progress(err(), prover.stages())) {
      return new Proof(prover.prove(progress::startedInTurn), prover.definitions());
    }
  }

  private void print(ProofReport report) {
    PrintWriter out = out();
    out.println(verdict(report));
    List<Obligation> broken = report.with(Outcome.VIOLATED);
    for (Obligation obligation : broken) {
      out.printf("  %s (%s)%n", obligation.property(), obligation.detail());
    }
    for (Obligation open : report.with(Outcome.INCONCLUSIVE)) {
      out.printf("  undecided whether %s: %s%n", open.property(), open.detail());
    }
    out.println(report.premises().text());
    remarks(report).forEach(out::println);
    Counterexample first = broken.isEmpty() ? null : broken.get(0).counterexample();
    if (first != null) {
      out.printf("%nHow %s:%n%n", broken.get(0).property());
      first.lines().forEach(line -> out.println("  " + line));
    }
    out.flush();
  }

  private String summary(ProofReport report) {
    return verdict(report) + " " + report.premises().text();
  }

  private String verdict(ProofReport report) {
    int all = report.obligations().size();
    String constants = String.join(", ", report.constants());
    return switch (report.outcome()) {
      case HOLDS ->
          String.format(
              Locale.ROOT,
              "%s is inductive: proved%s, in %,d obligations.",
              invariant,
              constants.isEmpty() ? "" : " for any " + constants + " that the ASSUMEs allow",
              all);
      case VIOLATED ->
          String.format(
              Locale.ROOT,
              "%s is not inductive: %,d of %,d obligations failed.",
              invariant,
              report.with(Outcome.VIOLATED).size(),
              all);
      case INCONCLUSIVE ->
          String.format(
              Locale.ROOT,
              "Inconclusive: %s is neither proved nor refuted, with %,d of %,d obligations undecided.",
              invariant,
              report.with(Outcome.INCONCLUSIVE).size(),
              all);
    };
  }

  /** One for each obligation that failed, or else one for them all. */
  private List<ResultEntry> entries(ProofReport report, Definitions definitions, double seconds) {
    if (report.outcome() != Outcome.VIOLATED) {
      Map<String, Long> figures = Map.of("obligations", (long) report.obligations().size());
      Finding finding =
          report.outcome() == Outcome.HOLDS
              ? new Finding.Holds(summary(report), figures, List.of())
              : new Finding.Inconclusive(summary(report));
      return List.of(ResultEntry.own(invariant, "proof", finding, seconds));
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

  private static List<String> remarks(ProofReport report) {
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

  private Map<String, @Nullable Object> toJson(ProofReport report, double seconds) {
    String module = String.valueOf(file.getFileName()).replaceFirst("\\.tla$", "");
    Map<String, @Nullable Object> check =
        ResultJson.ofOwn(
            module, invariant, "proof", word(report.outcome()), seconds, summary(report));
    report.with(Outcome.VIOLATED).stream()
        .findFirst()
        .ifPresent(first -> check.put("property", first.property()));
    check.put("init", report.premises().init());
    check.put("next", report.premises().next());
    check.put("overrides", report.premises().overrides());
    check.put("axioms", report.premises().axioms());
    check.put("obligations", report.obligations().size());
    check.put("neverTaken", report.neverTaken());
    check.put("notes", remarks(report));
    check.put("results", report.obligations().stream().map(ProveCommand::toJson).toList());
    return check;
  }

  private static Map<String, @Nullable Object> toJson(Obligation obligation) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    result.put("action", obligation.action());
    result.put("conjunct", obligation.conjunct());
    result.put("outcome", word(obligation.outcome()));
    result.put("detail", obligation.detail().isEmpty() ? null : obligation.detail());
    result.put("counterexample", obligation.counterexample());
    return result;
  }

  private static String word(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }
}
