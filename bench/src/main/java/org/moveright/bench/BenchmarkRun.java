package org.moveright.bench;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures some trees and the JDK's two maps, each figure in a JVM of its own. */
public final class BenchmarkRun {
  /** The threads of the main figures. */
  public static final int THREADS = 2;

  /** The threads of the figures that show whether waiting collapses. */
  public static final int CROWD = 64;

  /** The shares of updates, in percent. */
  public static final List<Integer> MIXES = List.of(5, 50, 100);

  private static final List<Integer> BOTH = List.of(THREADS, CROWD);

  private final List<String> trees;
  private final List<String> maps;

  /** Plans a run of these trees. */
  public BenchmarkRun(List<String> trees) {
    this.trees = List.copyOf(trees);
    maps =
        Stream.concat(Stream.of(Contender.SKIP_LIST, Contender.HASH_MAP), trees.stream()).toList();
  }

  /** Returns how many JVMs the run will start. */
  public int steps() {
    return MIXES.size() * (maps.size() + trees.size())
        + BOTH.size() * Skew.values().length * (1 + trees.size())
        + BOTH.size() * LockContention.Kind.values().length
        + maps.size()
        + 2 * OrderedLoading.Order.values().length * trees.size();
  }

  /** Runs it. JMH's output goes to the log, and each step's name to {@code onStep} as it starts. */
  public Figures run(PrintStream log, Consumer<String> onStep) throws RunnerException {
    Jmh jmh = new Jmh(log, onStep);
    return new Figures(throughput(jmh), skewed(jmh), locks(jmh), memory(jmh), loading(jmh));
  }

  private List<Figures.Throughput> throughput(Jmh jmh) throws RunnerException {
    List<Figures.Throughput> figures = new ArrayList<>();
    for (int mix : MIXES) {
      double skipList = Double.NaN;
      for (String map : maps) {
        for (int threads : trees.contains(map) ? BOTH : List.of(THREADS)) {
          Result<?> result =
              jmh.run(
                      "%s, %d%% updates, %d threads".formatted(map, mix, threads),
                      options(MixedOperations.class, map)
                          .param("updatePercent", Integer.toString(mix))
                          .threads(threads))
                  .getPrimaryResult();
          double score = result.getScore();
          skipList = map.equals(Contender.SKIP_LIST) ? score : skipList;
          figures.add(
              new Figures.Throughput(
                  map, threads, mix, score, result.getScoreError(), score / skipList));
        }
      }
    }
    return figures;
  }

  private List<Figures.Skewed> skewed(Jmh jmh) throws RunnerException {
    List<Figures.Skewed> figures = new ArrayList<>();
    for (Skew skew : Skew.values()) {
      for (int threads : BOTH) {
        double skipList = Double.NaN;
        for (String map : Stream.concat(Stream.of(Contender.SKIP_LIST), trees.stream()).toList()) {
          RunResult result =
              jmh.run(
                  "%s, %s, %d threads".formatted(map, name(skew), threads),
                  options(SkewedUpdates.class, map).param("skew", skew.name()).threads(threads));
          double score = result.getPrimaryResult().getScore();
          double error = result.getPrimaryResult().getScoreError();
          skipList = map.equals(Contender.SKIP_LIST) ? score : skipList;
          Double share =
              Contender.eliminates(map)
                  ? counter(result, "eliminated") / counter(result, "calls")
                  : null;
          figures.add(
              new Figures.Skewed(map, name(skew), threads, score, error, score / skipList, share));
        }
      }
    }
    return figures;
  }

  private static List<Figures.Lock> locks(Jmh jmh) throws RunnerException {
    List<Figures.Lock> figures = new ArrayList<>();
    for (LockContention.Kind kind : LockContention.Kind.values()) {
      double onTwo = Double.NaN;
      for (int threads : BOTH) {
        RunResult result =
            jmh.run(
                "%s, %d threads".formatted(name(kind), threads),
                options(LockContention.class)
                    .param("kind", kind.name())
                    .param("threads", Integer.toString(threads)));
        double rate = counter(result, "locks") / counter(result, "seconds");
        onTwo = threads == THREADS ? rate : onTwo;
        figures.add(new Figures.Lock(name(kind), threads, rate, rate / onTwo));
      }
    }
    return figures;
  }

  /** Returns a benchmark's own counter, summed over its threads and measured iterations. */
  private static double counter(RunResult result, String name) {
    Result<?> counter = requireNonNull(result.getSecondaryResults().get(name), name);
    return counter.getScore();
  }

  private List<Figures.Memory> memory(Jmh jmh) throws RunnerException {
    List<Figures.Memory> figures = new ArrayList<>();
    for (String map : maps) {
      RunResult result = jmh.run(map + ", memory", options(Footprint.class, map));
      long emptied = Math.round(counter(result, "bytesWhenEmptied"));
      figures.add(new Figures.Memory(map, counter(result, "bytesPerEntry"), emptied));
    }
    return figures;
  }

  private List<Figures.Loading> loading(Jmh jmh) throws RunnerException {
    List<Figures.Loading> figures = new ArrayList<>();
    for (String tree : trees) {
      for (OrderedLoading.Order order : OrderedLoading.Order.values()) {
        double tenth = load(jmh, tree, order, Contender.KEYS / 10);
        double whole = load(jmh, tree, order, Contender.KEYS);
        figures.add(new Figures.Loading(tree, name(order), whole, whole / tenth));
      }
    }
    return figures;
  }

  private static double load(Jmh jmh, String tree, OrderedLoading.Order order, int keys)
      throws RunnerException {
    return jmh.run(
            "%s, %d keys, %s".formatted(tree, keys, name(order)),
            options(OrderedLoading.class, tree)
                .param("order", order.name())
                .param("keys", Integer.toString(keys)))
        .getPrimaryResult()
        .getScore();
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, String map) {
    return options(benchmark).param("map", map);
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark) {
    // Forks would otherwise inherit the launcher's options, which turn off the optimizing compiler.
    return new OptionsBuilder()
        .include(benchmark.getName())
        .forks(1)
        .jvmArgs(
            "-Xms2g",
            "-Xmx2g",
            "-XX:+UseG1GC",
            "-Djdk.attach.allowAttachSelf",
            "-Djol.magicFieldOffset=true")
        .shouldFailOnError(true);
  }

  private record Jmh(PrintStream log, Consumer<String> onStep) {
    RunResult run(String step, ChainedOptionsBuilder options) throws RunnerException {
      onStep.accept(step);
      // JMH closes the stream that it is given.
      PrintStream keptOpen =
          new PrintStream(log) {
            @Override
            public void close() {
              flush();
            }
          };
      return new Runner(
              options.build(),
              OutputFormatFactory.createFormatInstance(keptOpen, VerboseMode.NORMAL))
          .runSingle();
    }
  }
}
