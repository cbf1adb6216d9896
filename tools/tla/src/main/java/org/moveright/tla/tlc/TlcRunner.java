package org.moveright.tla.tlc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ChildJvm;
import org.moveright.harness.ChildProcesses;
import org.moveright.harness.Folders;
import org.moveright.tla.child.Signal;
import org.moveright.tla.sany.SanyError;
import org.moveright.tla.tlc.TlcOutput.Message;
import org.moveright.tla.weave.MendedTlc;

/**
 * Runs the TLA+ tools in a scratch folder. They keep static state, so each run has a JVM of its
 * own, which is heard as it runs.
 */
public final class TlcRunner implements AutoCloseable {
  private static final int PRINTED_LIMIT = 1 << 20;

  /** How long a JVM may take to finish what it has begun. It is less than Ctrl-C will wait. */
  private static final Duration GRACE = Duration.ofSeconds(40);

  private static final int INTERRUPTED = 128 + 2;

  private static final Pattern UNLINKED =
      Pattern.compile("(?:NoClassDefFound|NoSuch\\w+|ClassFormat|Verify|ClassChange)Error: (.*)");

  private final TlaTools tools;
  private final long megabytes;
  private final Path log;
  private final Path scratch;
  private final int printedLimit;
  private @Nullable Path mends;
  private List<String> misfits = List.of();
  private UnaryOperator<String> filter = UnaryOperator.identity();

  /** Why a JVM ended. */
  public enum Cause {
    ITSELF,
    TIME_LIMIT,
    CTRL_C,
    WATCHER
  }

  /** What a JVM wrote, and why it ended. */
  public record Ending(TlcOutput output, Cause cause) {}

  /** Follows a run. */
  public interface Watcher {
    /** Hears a message, and says whether the run is to go on. */
    boolean goOn(Message message);

    /** Hears that the run must stop, and says whether it has something to finish first. */
    default boolean needsGrace() {
      return false;
    }
  }

  /** Takes the size of each JVM's heap, or 0 for Java's default, and the file for their output. */
  public TlcRunner(TlaTools tools, long megabytes, Path log) throws IOException {
    this(tools, megabytes, log, PRINTED_LIMIT);
  }

  TlcRunner(TlaTools tools, long megabytes, Path log, int printedLimit) throws IOException {
    this.printedLimit = printedLimit;
    this.tools = tools;
    this.megabytes = megabytes;
    this.log = log;
    scratch = Folders.asScratch(Files.createTempDirectory("moveright-tlc").toAbsolutePath());
  }

  public TlaTools tools() {
    return tools;
  }

  /** Readies this TLC, and returns the names of the mends that it may need and does not take. */
  public List<String> prepare() throws IOException, InterruptedException {
    mends();
    return misfits;
  }

  private Path mends() throws IOException, InterruptedException {
    Optional<Path> cached = tools.shipped() ? StartupCache.USERS.mends(scratch) : Optional.empty();
    if (cached.isPresent()) {
      return cached.get();
    }
    if (mends == null) {
      MendedTlc mended = tools.mended();
      misfits = mended.misfits();
      mends = mended.writeTo(scratch.resolve("mends.jar"));
    }
    return mends;
  }

  /** Describes a JVM with what TLC always needs. It writes its counts in the way of the locale. */
  static ChildJvm jvm(Path folder, List<Path> classPath) {
    return ChildJvm.in(folder)
        .withoutOurClasses()
        .classPathFirst(classPath)
        .options(List.of("-XX:+UseParallelGC", "-Xss16m", "-XX:+ExitOnOutOfMemoryError"))
        .options(List.of("-Duser.language=en", "-Duser.country=US", "-Dstdout.encoding=UTF-8"));
  }

  /**
   * Describes a JVM that has our classes beside the shipped TLC with its mends, for a task that
   * calls TLC's evaluator itself.
   *
   * @param ours where our classes are, if this JVM's class path does not say
   */
  public ChildJvm evaluator(Path folder, List<Path> ours) throws IOException, InterruptedException {
    return ChildJvm.in(folder)
        .classPathFirst(ours)
        .classPathFirst(tools.classPath(mends()))
        .options(ChildJvm.shortRun("-Xss16m", "-Duser.language=en", "-Duser.country=US"))
        .options(megabytes > 0 ? List.of("-Xmx" + megabytes + "m") : List.of())
        .loggingTo(log);
  }

  public Path log() {
    return log;
  }

  /** Has each line of output pass through this before anything else sees it. */
  public void readThrough(UnaryOperator<String> filter) {
    this.filter = filter;
  }

  public Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "");
  }

  /** Runs a main class in a folder. A JVM that cannot start is bad input. */
  public Ending run(
      Path folder,
      List<String> options,
      Class<?> main,
      List<String> arguments,
      Instant deadline,
      Watcher watcher)
      throws IOException, InterruptedException {
    Path mended = mends();
    Process child =
        jvm(folder, tools.classPath(mended))
            .options(StartupCache.optionsFor(mended))
            .options(List.of("-Djava.io.tmpdir=" + newFolder()))
            .options(megabytes > 0 ? List.of("-Xmx" + megabytes + "m") : List.of())
            .options(options)
            .start(main.getName(), arguments);
    TlcOutput.Reader reader = new TlcOutput.Reader(printedLimit);
    BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    FutureTask<Integer> reading = new FutureTask<>(() -> read(child, reader, messages));
    new Thread(reading, "tlc-output").start();
    Cause cause;
    try {
      cause = follow(child, reading, messages, deadline, watcher);
    } finally {
      ChildProcesses.end(child.toHandle());
      child.waitFor();
    }
    try {
      TlcOutput output = reader.output(reading.get());
      requireStarted(output);
      return new Ending(output, output.status() == INTERRUPTED ? Cause.CTRL_C : cause);
    } catch (ExecutionException e) {
      throw new IOException(log + ": " + e.getCause(), e);
    }
  }

  private int read(Process child, TlcOutput.Reader reader, BlockingQueue<Message> messages)
      throws IOException, InterruptedException {
    try (BufferedReader lines = child.inputReader(UTF_8);
        Writer copy = Files.newBufferedWriter(log, CREATE, APPEND)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String text = filter.apply(line) + "\n";
        copy.write(text);
        if (!lines.ready()) {
          copy.flush();
        }
        messages.addAll(reader.read(text));
      }
    }
    return child.waitFor();
  }

  private static Cause follow(
      Process child,
      FutureTask<Integer> reading,
      BlockingQueue<Message> messages,
      Instant deadline,
      Watcher watcher)
      throws InterruptedException {
    Cause cause = Cause.ITSELF;
    Instant end = deadline;
    while (!reading.isDone() || !messages.isEmpty()) {
      Message message = messages.poll(20, TimeUnit.MILLISECONDS);
      if (message != null && !watcher.goOn(message)) {
        return Cause.WATCHER;
      }
      if (Instant.now().isAfter(end) || (cause == Cause.ITSELF && ChildProcesses.shuttingDown())) {
        if (cause != Cause.ITSELF) {
          break;
        }
        cause = ChildProcesses.shuttingDown() ? Cause.CTRL_C : Cause.TIME_LIMIT;
        if (!watcher.needsGrace() || !askToStop(child)) {
          break;
        }
        end = Instant.now().plus(GRACE);
      }
    }
    return cause;
  }

  private static boolean askToStop(Process child) {
    try {
      child.getOutputStream().write('\n');
      child.getOutputStream().flush();
      return true;
    } catch (IOException alreadyEnded) {
      return false;
    }
  }

  private void requireStarted(TlcOutput output) {
    String failure = output.startup() + output.first(Signal.FAILED).orElse("");
    if (failure.contains("Error occurred during initialization of VM")
        || failure.contains("Could not create the Java Virtual Machine")) {
      throw new BadInputException(
          (megabytes > 0 ? "Java cannot start with this --memory: " : "Java cannot start: ")
              + SanyError.oneLine(failure));
    }
    if (failure.contains("UnsupportedClassVersionError")) {
      throw new BadInputException(
          "A jar of --tla-jar or --library needs a newer Java than this one, which is Java %d."
              .formatted(Runtime.version().feature()));
    }
    Matcher unlinked = UNLINKED.matcher(failure);
    if (!tools.shipped() && unlinked.find()) {
      throw tools.unusable("Java cannot link " + unlinked.group(1) + ".");
    }
  }

  @Override
  public void close() throws IOException {
    Folders.delete(scratch);
  }
}
