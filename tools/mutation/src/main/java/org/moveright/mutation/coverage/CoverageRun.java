package org.moveright.mutation.coverage;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.moveright.harness.Check;
import org.moveright.harness.ClassPaths;
import org.moveright.harness.Finding;
import org.moveright.harness.TextFiles;
import org.moveright.harness.ledger.Job;

/** Has checks run on probed classes, and gathers the branches that they take. */
public final class CoverageRun {
  /** The other engines run no Java of the trees, or a copy that they instrument themselves. */
  public static final List<String> ENGINES = List.of("crash", "jcstress", "jqwik", "lincheck");

  private static final String SOURCES = "impl/src/main/java/";

  /** Every branch costs a call, which Lincheck hears of. */
  private static final int SLOWDOWN = 4;

  private final Path home;
  private final ProbedClasses classes;
  private final BitSet reached = new BitSet();

  /** Probes the classes in this jar or folder, whose sources are in the project's {@code impl}. */
  public CoverageRun(Path home, Path compiled) throws IOException {
    this.home = home;
    if (Files.isDirectory(compiled)) {
      classes = new ProbedClasses(classesUnder(compiled));
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(compiled)) {
        classes = new ProbedClasses(classesUnder(jar.getPath("/")));
      }
    }
  }

  /** Returns the jar or folder that a class came from. */
  public static Path originOf(Class<?> type) throws IOException {
    return ClassPaths.homeOf(type);
  }

  private static List<byte[]> classesUnder(Path folder) throws IOException {
    List<byte[]> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        found.add(Files.readAllBytes(file));
      }
    }
    return found;
  }

  /** Returns those of the jobs that run the shipped Java, each made to record what it reaches. */
  public List<Job> probed(List<Job> jobs) {
    return jobs.stream()
        .filter(job -> job.bug() == null && ENGINES.contains(job.engine()))
        .map(job -> job.with(probed(job.check())))
        .toList();
  }

  private Check probed(Check check) {
    return check.doneBy(
        SLOWDOWN * check.seconds(),
        trial -> {
          classes.writeTo(trial.classes());
          Finding finding = check.procedure().run(trial);
          BitSet marks = classes.marksIn(trial.classes());
          synchronized (reached) {
            reached.or(marks);
          }
          return finding;
        });
  }

  /** Returns what the probed jobs have covered so far, of each file that has a branch. */
  public List<FileCoverage> files() throws IOException {
    synchronized (reached) {
      return classes.covered(reached).stream()
          .filter(file -> file.getBranchCounter().getTotalCount() > 0)
          .map(this::summary)
          .sorted(Comparator.comparing(FileCoverage::file))
          .toList();
    }
  }

  private FileCoverage summary(ISourceFileCoverage file) {
    String path = SOURCES + file.getPackageName() + "/" + file.getName();
    List<String> lines = TextFiles.read(home.resolve(path)).lines().toList();
    List<FileCoverage.Gap> gaps = new ArrayList<>();
    for (int line = file.getFirstLine(); line <= file.getLastLine(); line++) {
      int missed = file.getLine(line).getBranchCounter().getMissedCount();
      if (missed > 0) {
        // An archive's sources can be edited without its classes being built again.
        String text = line <= lines.size() ? lines.get(line - 1).strip() : "";
        gaps.add(new FileCoverage.Gap(line, missed, text));
      }
    }
    ICounter branches = file.getBranchCounter();
    return new FileCoverage(path, branches.getTotalCount(), branches.getCoveredCount(), gaps);
  }
}
