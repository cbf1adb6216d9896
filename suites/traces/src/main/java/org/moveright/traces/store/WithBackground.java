package org.moveright.traces.store;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.Workload;

/** Some threads, and after them one more that does a store's background work once. */
record WithBackground(Workload callers, Runnable work) implements Workload {
  @Override
  public int threads() {
    return callers.threads() + 1;
  }

  @Override
  public int calls(int thread) {
    return thread < callers.threads() ? callers.calls(thread) : 1;
  }

  @Override
  public Supplier<@Nullable Object> begin(int thread, int index) {
    if (thread < callers.threads()) {
      return callers.begin(thread, index);
    }
    return () -> {
      work.run();
      return null;
    };
  }

  @Override
  public void end(int thread, int index, @Nullable Object result) {
    if (thread < callers.threads()) {
      callers.end(thread, index, result);
    }
  }
}
