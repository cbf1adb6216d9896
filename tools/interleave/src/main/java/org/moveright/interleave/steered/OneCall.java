package org.moveright.interleave.steered;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The workload of one thread that makes one call.
 *
 * @param prepare returns the call, and is not instrumented itself
 * @param ending hears what the call returned or threw, unless the run is stopped within it
 */
public record OneCall(
    Supplier<Supplier<@Nullable Object>> prepare, Consumer<@Nullable Object> ending)
    implements SteeredRunner.Timed {
  @Override
  public int threads() {
    return 1;
  }

  @Override
  public int calls(int thread) {
    return 1;
  }

  @Override
  public Supplier<@Nullable Object> begin(int thread, int index) {
    return prepare.get();
  }

  @Override
  public void end(int thread, int index, @Nullable Object result) {
    ending.accept(result);
  }
}
