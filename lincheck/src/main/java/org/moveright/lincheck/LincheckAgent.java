package org.moveright.lincheck;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Runs code with Lincheck's instrumentation installed.
 *
 * <p>{@code Options.check} gives every scenario the same number of schedules, and instruments the
 * classes anew on each call. So we call it once, with no scenarios, and do our own loop at the one
 * place where it calls us: the verifier's constructor.
 */
public final class LincheckAgent {
  private static @Nullable Runnable pending;

  private LincheckAgent() {}

  /** Does the work, in a JVM that has {@link LincheckEngine#JVM_OPTIONS}. */
  public static synchronized <T> T run(Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    pending = () -> result.set(work.get());
    new ModelCheckingOptions().iterations(0).verifier(Hook.class).check(RaceInstance.class);
    return requireNonNull(result.get(), "Lincheck did not make its verifier");
  }

  /** Lincheck makes one by reflection. */
  public static final class Hook implements Verifier {
    /** Does the pending work. */
    public Hook(Class<?> unused) {
      requireNonNull(pending).run();
    }

    @Override
    public boolean verifyResults(ExecutionScenario scenario, ExecutionResult results) {
      throw new IllegalStateException("There is no scenario to verify");
    }
  }
}
