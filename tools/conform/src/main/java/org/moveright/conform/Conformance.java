package org.moveright.conform;

import static org.moveright.harness.TestAssertion.joined;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.source.Program;
import org.moveright.harness.ClassPaths;
import org.moveright.harness.Finding;
import org.moveright.harness.TestAssertion;
import org.moveright.harness.ledger.Status;
import org.moveright.tla.user.Listener;

/**
 * Ties a class of your own to its spec from a test, as {@code moveright conform} does.
 *
 * <pre>{@code
 * Conformance.of(TicketLock.class, Path.of("spec/TicketLock.tla"))
 *     .threads("lock(); unlock()", "lock(); unlock()")
 *     .assertConforms();
 * }</pre>
 *
 * <p>The class is compiled anew from its sources, and runs in child JVMs. Each method but the
 * assertion returns another check, and leaves this one as it is.
 */
public final class Conformance implements Cloneable {
  private final Class<?> type;
  private final Path module;
  private @Nullable Path configuration;
  private Path sources = Path.of("src", "main", "java");
  private @Nullable String expression;
  private List<String> threads = List.of();
  private @Nullable String binding;
  private int runs = Request.DEFAULT_RUNS;
  private List<String> skipped = List.of();
  private List<Path> libraries = List.of();
  private boolean replays;
  private Duration limit = Duration.ofSeconds(Request.DEFAULT_SECONDS);

  private Conformance(Class<?> type, Path module) {
    this.type = type;
    this.module = module;
  }

  /** Makes a check of a class against a module, which has its configuration beside it. */
  public static Conformance of(Class<?> type, Path module) {
    return new Conformance(type, module);
  }

  private Conformance with(Consumer<Conformance> change) {
    try {
      Conformance other = (Conformance) super.clone();
      change.accept(other);
      return other;
    } catch (CloneNotSupportedException e) {
      throw new LinkageError("It is Cloneable", e);
    }
  }

  /** Names another configuration. */
  public Conformance config(Path file) {
    return with(other -> other.configuration = file);
  }

  /** Names the root of the class's sources. The default is {@code src/main/java}. */
  public Conformance source(Path root) {
    return with(other -> other.sources = root);
  }

  /** Makes each object by this Java, with full class names, and not by the plain constructor. */
  public Conformance madeBy(String java) {
    return with(other -> other.expression = java);
  }

  /** Adds threads, each as its calls in Java, in the order of the spec's threads. */
  public Conformance threads(String... calls) {
    return with(other -> other.threads = joined(threads, List.of(calls)));
  }

  /** Names a function from the object to some of the spec's variables, by their names. */
  public Conformance binding(Class<? extends Function<?, ? extends Map<String, ?>>> function) {
    return with(other -> other.binding = function.getName());
  }

  /** Sets how many different runs are made. The default is 1,000. */
  public Conformance runs(int count) {
    return with(other -> other.runs = count);
  }

  /** Names actions that no run need take. */
  public Conformance skip(String... actions) {
    return with(other -> other.skipped = joined(skipped, List.of(actions)));
  }

  /** Adds a folder or a jar with more modules. */
  public Conformance library(Path modules) {
    return with(other -> other.libraries = joined(libraries, List.of(modules)));
  }

  /** Has TLC check the spec first, and the Java follow a counterexample if there is one. */
  public Conformance replay() {
    return with(other -> other.replays = true);
  }

  /** Sets the time for each stage. The default is 5 minutes. */
  public Conformance within(Duration time) {
    return with(other -> other.limit = time);
  }

  /**
   * Asserts that each run is a behaviour of the spec, and prints what was compared.
   *
   * @throws AssertionError with the first step that does not fit; or if the check was inconclusive
   * @throws IllegalArgumentException for a mistake in the spec, the sources or the calls
   */
  public void assertConforms() {
    TestAssertion.assertHolds("conform", this::run);
  }

  private TestAssertion.Outcome run(Path log) throws IOException, InterruptedException {
    Program program =
        new Program(
            sources, expression == null ? type.getName() : null, expression, threads, binding);
    Request request =
        new Request(
            module,
            configuration,
            program,
            ClassPaths.ofATest(type),
            runs,
            skipped,
            replays,
            limit);
    Report report = Session.run(request, libraries, log, Listener.DEAF);
    String text =
        "%s  %s  %s\n%s"
            .formatted(
                Status.of(report.finding()).label(),
                report.module(),
                report.finding().summary(),
                String.join("\n", report.details()));
    return new TestAssertion.Outcome(report.finding() instanceof Finding.Holds, text);
  }
}
