package org.moveright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.Trees;
import org.moveright.benchmarks.BenchmarkRun;
import org.moveright.benchmarks.Charts;
import org.moveright.benchmarks.Figures;
import org.moveright.benchmarks.Jmh;
import org.moveright.benchmarks.OrderedRun;
import org.moveright.benchmarks.Setting;
import org.moveright.benchmarks.cache.Figure;
import org.moveright.benchmarks.cache.Plots;
import org.moveright.benchmarks.cache.TransferRun;
import org.moveright.benchmarks.store.StoreRun;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ChildProcesses;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Names;
import org.moveright.registry.Registry;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Measure trees and stores beside their peers, with JMH.")
final class BenchCommand extends Subcommand {
  private static final int MOST_ROUNDS = 1_000;

  @Parameters(
      paramLabel = "NAME",
      description = "A tree, a store, or a protocol for all of its own. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Measure each workload in N rounds. Default: ${DEFAULT-VALUE}.")
  int rounds = 10;

  @Option(
      names = "--keys",
      paramLabel = "N",
      description = "Measure only the trees' three mixes, with N keys instead of a million.")
  int keys = Setting.STANDARD.keys();

  @Option(
      names = "--as-map",
      description = "Measure only asMap(): the three mixes, iteration, firstKey and a queue.")
  boolean asMap;

  @Option(names = "--charts", paramLabel = "DIR", description = "Also draw the results, in DIR.")
  @Nullable Path charts;

  @Option(
      names = "--transfers",
      paramLabel = "DIR",
      description = "Count block transfers instead, and write their plots to DIR.")
  @Nullable Path plots;

  @Mixin JsonOption json = new JsonOption();

  @Override
  ExitStatus execute() throws IOException {
    if (rounds < BenchmarkRun.LEAST_ROUNDS || rounds > MOST_ROUNDS) {
      throw new BadInputException(
          "--rounds must be from %d to %d, not %d."
              .formatted(BenchmarkRun.LEAST_ROUNDS, MOST_ROUNDS, rounds));
    }
    if (keys < Setting.LEAST_KEYS || keys > Setting.MOST_KEYS) {
      throw new BadInputException(
          "--keys must be from %d to %d, not %d."
              .formatted(Setting.LEAST_KEYS, Setting.MOST_KEYS, keys));
    }
    Setting setting = new Setting(keys, asMap);
    if (plots != null && (charts != null || !setting.isStandard())) {
      throw new BadInputException("--transfers does not go with --keys, --as-map or --charts.");
    }
    return plots == null ? time(setting) : countTransfers(plots);
  }

  private static void requireWritable(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException("Cannot make the folder " + folder + ".");
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("Cannot write to " + folder + ": permission denied.");
    }
  }

  private ExitStatus countTransfers(Path folder) throws IOException {
    List<String> trees = trees().stream().filter(TransferRun.trees()::contains).toList();
    if (trees.isEmpty()) {
      throw new BadInputException(
          "Nothing to count: only %s have bounds on transfers."
              .formatted(String.join(", ", TransferRun.trees())));
    }
    json.requireWritable();
    requireWritable(folder);
    TransferRun run = new TransferRun(trees);
    List<Figure> figures;
    try (Progress progress = new Progress(err(), run.steps())) {
      figures = run.run(progress::startedInTurn);
    }
    for (Figure figure : figures) {
      String verdict = figure.withinLimit() ? "" : "  OVER";
      out().printf("%-16s %s%s%n", figure.tree(), figure.describe(), verdict);
    }
    json.write(Map.of("transfers", figures));
    Plots.write(figures, folder);
    return figures.stream().allMatch(Figure::withinLimit)
        ? ExitStatus.AS_EXPECTED
        : ExitStatus.VIOLATION;
  }

  private ExitStatus time(Setting setting) throws IOException {
    if (!setting.isStandard() && trees().isEmpty()) {
      throw new BadInputException("Nothing to measure: --keys and --as-map are not for stores.");
    }
    BenchmarkRun run = new BenchmarkRun(trees(), rounds, setting);
    OrderedRun orderedRun = new OrderedRun(asMap ? trees() : List.of(), rounds, setting);
    StoreRun storeRun =
        new StoreRun(setting.isStandard() ? chosen(Trees.storeNames()) : List.of(), rounds);
    json.requireWritable();
    if (charts != null) {
      requireWritable(charts);
    }
    Path log = JobRun.newLogFolder().resolve("jmh.log");
    Figures figures;
    List<OrderedRun.Figure> ordered;
    List<StoreRun.Figure> stores;
    try (Progress progress =
            new Progress(err(), run.steps() + orderedRun.steps() + storeRun.steps());
        PrintStream output = new PrintStream(log.toFile(), UTF_8)) {
      Jmh jmh = new Jmh(output, progress::startedInTurn);
      figures = run.run(jmh);
      ordered = orderedRun.run(jmh);
      stores = storeRun.run(jmh, log.resolveSibling(""));
    } catch (RunnerException e) {
      if (!ChildProcesses.shuttingDown()) {
        err().printf("moveright: JMH failed: %s%nIts log is %s%n", e.getMessage(), log);
      }
      return ExitStatus.NO_ANSWER;
    }
    BenchText.print(setting, figures, stores, out());
    BenchText.printOrdered(ordered, out());

    Map<String, Object> document = new LinkedHashMap<>();
    document.put("java", Runtime.version().toString());
    document.put("cores", Runtime.getRuntime().availableProcessors());
    document.put("throughput", figures.throughput());
    document.put("scans", figures.scans());
    document.put("skewed", figures.skewed());
    document.put("locks", figures.locks());
    document.put("memory", figures.memory());
    document.put("loading", figures.loading());
    document.put("ordered", ordered);
    document.put("stores", stores);
    json.write(document);
    if (charts != null) {
      Charts.write(figures, stores, charts);
    }
    return ExitStatus.AS_EXPECTED;
  }

  private List<String> trees() {
    return chosen(Trees.names());
  }

  private List<String> chosen(List<String> among) {
    Map<String, String> protocols = Registry.protocols();
    List<String> known =
        Stream.concat(protocols.keySet().stream(), protocols.values().stream()).toList();
    names.forEach(name -> Names.require("tree or protocol", name, known));
    return among.stream()
        .filter(t -> names.isEmpty() || names.contains(t) || names.contains(protocols.get(t)))
        .toList();
  }
}
