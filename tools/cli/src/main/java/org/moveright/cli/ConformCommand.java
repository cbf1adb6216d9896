package org.moveright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.conform.Report;
import org.moveright.conform.Request;
import org.moveright.conform.Session;
import org.moveright.conform.source.Program;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ClassPaths;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Finding;
import org.moveright.harness.Folders;
import org.moveright.harness.ledger.Status;
import org.moveright.report.Contents;
import org.moveright.report.ResultEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "conform",
    description =
        "Check that the runs of a Java class of your own are behaviours of your TLA+ spec.")
final class ConformCommand extends Subcommand {
  @Parameters(paramLabel = "FILE.tla", description = "The spec.")
  Path file = Path.of("");

  @Option(
      names = "--source",
      required = true,
      paramLabel = "DIR",
      description =
          "The root of the Java sources. A statement that ends in // Name is that action.")
  Path sources = Path.of("");

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "A class with a constructor without arguments.")
  @Nullable String className;

  @Option(
      names = "--new",
      paramLabel = "EXPRESSION",
      description = "Or Java that makes one, with full class names: 'new com.example.Buffer(2)'.")
  @Nullable String expression;

  @Option(
      names = "--thread",
      paramLabel = "CALLS",
      description =
          "One thread's calls, as Java: 'lock(); unlock()'. Give it for each of the spec's threads, in order.")
  List<String> threads = new ArrayList<>();

  @Option(
      names = {"--classpath", "--class-path", "-cp"},
      paramLabel = "PATH",
      description = "The jars and folders of classes that the sources need, as for java.")
  @Nullable String classPath;

  @Option(
      names = "--config",
      paramLabel = "FILE.cfg",
      description = "The configuration (the one beside the spec).")
  @Nullable Path configuration;

  @Option(
      names = "--binding",
      paramLabel = "CLASS",
      description = "A Function from the object to a Map with some of the spec's variables.")
  @Nullable String binding;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many different runs to make. Default: " + Request.DEFAULT_RUNS + ".")
  int runs = Request.DEFAULT_RUNS;

  @Option(
      names = "--skip",
      split = ",",
      paramLabel = "ACTION",
      description = "Actions that no run need take.")
  List<String> skipped = new ArrayList<>();

  @Option(
      names = "--replay",
      description = "First have TLC check the spec, and drive the Java along a counterexample.")
  boolean replays;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "For each stage, after which there is no answer. Default: "
              + Request.DEFAULT_SECONDS
              + ".")
  int seconds = Request.DEFAULT_SECONDS;

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "A folder or a jar of more modules. It may be repeated.")
  List<Path> libraries = new ArrayList<>();

  @Mixin JsonOption json = new JsonOption();
  @Mixin ReportOption site = new ReportOption();

  @Override
  ExitStatus execute() throws Exception {
    Request request =
        new Request(
            file,
            configuration,
            new Program(sources, className, expression, List.copyOf(threads), binding),
            ClassPaths.ofTheCommand(
                classPath == null ? List.of() : ClassPathText.entriesOf(classPath),
                ConcurrentLongMap.class),
            runs,
            skipped.stream().map(String::strip).toList(),
            replays,
            Duration.ofSeconds(seconds));
    json.requireWritable();
    site.requireWritable();
    long start = System.nanoTime();
    Path logs = JobRun.newLogFolder();
    Path log = logs.resolve("conform.log");
    Report report;
    try (SearchProgress progress = new SearchProgress(err())) {
      report = Session.run(request, libraries, log, progress);
    } catch (BadInputException e) {
      Folders.delete(logs);
      throw e;
    }
    double taken = (System.nanoTime() - start) / 1e9;
    Status status = Status.of(report.finding());
    PrintWriter out = out();
    out.printf(
        Locale.ROOT,
        "%-8s %s  %s  (conform, %.0f s)%n",
        status.label(),
        report.module(),
        report.finding().summary(),
        taken);
    report.details().forEach(out::println);
    out.println("Log: " + log);
    out.flush();
    json.write(Map.of("checks", List.of(toJson(report, status, taken, log))));
    site.write(
        new Contents(
            "moveright conform " + file.getFileName(),
            "Compared: %s. Inferred: %s.".formatted(report.compared(), report.inferred()),
            List.of(ResultEntry.own(report.module(), "conform", report.finding(), taken)),
            report.notes(),
            null),
        out);
    return status.exitStatus();
  }

  private static Map<String, @Nullable Object> toJson(
      Report report, Status status, double seconds, Path log) {
    Finding finding = report.finding();
    Map<String, @Nullable Object> check =
        ResultJson.ofOwn(
            report.module(), "conform", "conform", status.outcome(), seconds, finding.summary());
    check.putAll(new TreeMap<>(finding.figures()));
    if (finding instanceof Finding.Violated violated) {
      check.put("property", violated.property());
      check.put("counterexample", report.lines());
    }
    check.put("compared", report.compared());
    check.put("inferred", report.inferred());
    check.put("actions", report.actions());
    check.put("notes", report.notes());
    check.put("log", log.toString());
    return check;
  }
}
