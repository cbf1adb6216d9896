package org.moveright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.bench.BenchmarkRun;
import org.moveright.bench.Figures;
import org.moveright.bench.cache.Figure;
import org.moveright.bench.cache.Plots;
import org.moveright.bench.cache.TransferRun;
import org.moveright.claims.BadInputException;
import org.moveright.claims.ChildProcesses;
import org.moveright.registry.Registry;
import org.moveright.registry.TreeKind;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Measure trees beside the JDK's concurrent maps, with JMH.")
final class BenchCommand extends Subcommand {
  private static final int MOST_ROUNDS = 1_000;

  @Parameters(
      paramLabel = "NAME",
      description = "A tree, or a protocol for its trees. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Measure each workload in N rounds. Default: ${DEFAULT-VALUE}.")
  int rounds = 10;

  @Option(
      names = "--transfers",
      paramLabel = "DIR",
      description = "Count block transfers instead, and write their plots to DIR.")
  @Nullable Path plots;

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() throws IOException {
    if (rounds < BenchmarkRun.LEAST_ROUNDS || rounds > MOST_ROUNDS) {
      throw new BadInputException(
          "--rounds must be from %d to %d, not %d."
              .formatted(BenchmarkRun.LEAST_ROUNDS, MOST_ROUNDS, rounds));
    }
    return plots == null ? time() : countTransfers(plots);
  }

  private int countTransfers(Path folder) throws IOException {
    List<String> trees = trees().stream().filter(TransferRun.trees()::contains).toList();
    if (trees.isEmpty()) {
      throw new BadInputException(
          "Nothing to count: only %s have bounds on transfers."
              .formatted(String.join(", ", TransferRun.trees())));
    }
    json.requireWritable();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException("Cannot make the folder " + folder + ".");
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("Cannot write to " + folder + ": permission denied.");
    }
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
    return figures.stream().allMatch(Figure::withinLimit) ? 0 : 1;
  }

  private int time() throws IOException {
    BenchmarkRun run = new BenchmarkRun(trees(), rounds);
    json.requireWritable();
    Path log = Run.newLogFolder().resolve("jmh.log");
    Figures figures;
    try (Progress progress = new Progress(err(), run.steps());
        PrintStream jmh = new PrintStream(log.toFile(), UTF_8)) {
      figures = run.run(jmh, progress::startedInTurn);
    } catch (RunnerException e) {
      if (!ChildProcesses.shuttingDown()) {
        err().printf("moveright: JMH failed: %s%nIts log is %s%n", e.getMessage(), log);
      }
      return Main.INCONCLUSIVE;
    }
    print(figures, out());

    Map<String, Object> document = new LinkedHashMap<>();
    document.put("java", Runtime.version().toString());
    document.put("cores", Runtime.getRuntime().availableProcessors());
    document.put("throughput", figures.throughput());
    document.put("scans", figures.scans());
    document.put("skewed", figures.skewed());
    document.put("locks", figures.locks());
    document.put("memory", figures.memory());
    document.put("loading", figures.loading());
    json.write(document);
    return 0;
  }

  private List<String> trees() {
    List<String> known =
        Registry.all().stream().flatMap(tree -> Stream.of(tree.name(), tree.protocol())).toList();
    names.forEach(name -> Names.require("tree or protocol", name, known));
    return Registry.all().stream()
        .filter(t -> names.isEmpty() || names.contains(t.name()) || names.contains(t.protocol()))
        .map(TreeKind::name)
        .toList();
  }

  private static void print(Figures figures, PrintWriter out) {
    printUniform(figures, out);
    printFallbacks(figures.throughput(), out);
    printScans(figures.scans(), out);
    if (!figures.skewed().isEmpty()) {
      printSkewed(figures.skewed(), out);
      printLocks(figures.locks(), out);
    }
    printEmptied(figures.memory(), out);
    printLoading(figures.loading(), out);
  }

  private static void printUniform(Figures figures, PrintWriter out) {
    out.println("Millions of operations a second, and times ConcurrentSkipListMap on 2 threads.");
    out.println("1 million keys of 2 million, uniform. Each map took turns with the skip list.\n");
    out.printf("%-22s %7s", "map", "threads");
    BenchmarkRun.MIXES.forEach(mix -> out.printf(" %14d%% updates", mix));
    out.printf(" %15s%n", "bytes an entry");
    for (Figures.Memory memory : figures.memory()) {
      for (int threads : List.of(BenchmarkRun.THREADS, BenchmarkRun.CROWD)) {
        List<Figures.Throughput> row =
            figures.throughput().stream()
                .filter(figure -> figure.map().equals(memory.map()) && figure.threads() == threads)
                .toList();
        if (!row.isEmpty()) {
          out.printf("%-22s %7d", memory.map(), threads);
          for (Figures.Throughput cell : row) {
            out.printf(
                Locale.ROOT,
                " %8.2f %5.1fx +-%4.1f ",
                cell.opsPerSecond() / 1e6,
                cell.timesSkipList(),
                cell.timesSkipListError());
          }
          out.printf(Locale.ROOT, " %15.1f%n", memory.bytesPerEntry());
        }
      }
    }
  }

  private static void printFallbacks(List<Figures.Throughput> rows, PrintWriter out) {
    String heading = "\nThe share of those operations that fell back to the real lock:\n\n";
    for (Figures.Throughput row : rows) {
      Double share = row.fallbackShare();
      if (share != null) {
        out.printf(
            Locale.ROOT,
            "%s%-22s %2d threads %4d%% updates %10.5f%%%n",
            heading,
            row.map(),
            row.threads(),
            row.updatePercent(),
            100 * share);
        heading = "";
      }
    }
  }

  private static void printScans(List<Figures.Scan> rows, PrintWriter out) {
    out.println("\nScans of 1,000 keys a second on 2 threads, and times ConcurrentSkipListMap:\n");
    for (Figures.Scan row : rows) {
      out.printf(
          Locale.ROOT,
          "%-22s %,12.0f %5.1fx +-%4.1f%n",
          row.map(),
          row.scansPerSecond(),
          row.timesSkipList(),
          row.timesSkipListError());
    }
  }

  private static void printSkewed(List<Figures.Skewed> rows, PrintWriter out) {
    out.println("\nUnder putIfAbsent and remove of skewed keys (Zipf has s = 1).");
    out.println("Millions a second, and times ConcurrentSkipListMap on as many threads.\n");
    out.printf("%-22s %-8s %7s %15s %11s%n", "map", "keys", "threads", "updates", "eliminated");
    for (Figures.Skewed row : rows) {
      Double share = row.eliminatedShare();
      out.printf(
          Locale.ROOT,
          "%-22s %-8s %7d %8.2f %5.1fx %11s%n",
          row.map(),
          row.keys(),
          row.threads(),
          row.opsPerSecond() / 1e6,
          row.timesSkipList(),
          share == null ? "-" : String.format(Locale.ROOT, "%.3f%%", 100 * share));
    }
  }

  private static void printLocks(List<Figures.Lock> rows, PrintWriter out) {
    out.println("\nOne lock that every thread wants. The (a,b)-trees use queue-lock.\n");
    out.printf("%-22s %7s %15s %16s%n", "lock", "threads", "taken a second", "times 2 threads");
    for (Figures.Lock row : rows) {
      out.printf(
          Locale.ROOT,
          "%-22s %7d %,15.0f %15.5fx%n",
          row.lock(),
          row.threads(),
          row.locksPerSecond(),
          row.timesTwoThreads());
    }
  }

  private static void printEmptied(List<Figures.Memory> rows, PrintWriter out) {
    out.println("\nBytes still held after all 1 million keys are removed:\n");
    rows.forEach(
        row -> out.printf(Locale.ROOT, "%-22s %,12d%n", row.map(), row.bytesWhenEmptied()));
  }

  private static void printLoading(List<Figures.Loading> rows, PrintWriter out) {
    out.println("\nLoading 1 million keys on one thread, and times as long as 100,000:\n");
    for (Figures.Loading load : rows) {
      out.printf(
          Locale.ROOT,
          "%-22s %-11s %6.2f s %5.1fx%n",
          load.map(),
          load.order(),
          load.seconds(),
          load.timesTenth());
    }
  }
}
