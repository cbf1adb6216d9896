package org.moveright.traces.tie;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.conform.run.StepRecorder;
import org.moveright.history.Invocation;
import org.moveright.interleave.Workload;

/**
 * Threads that make calls of the spec, each between a {@code Call} and a {@code Return}.
 *
 * @param recorder is told of those two
 * @param binding gives the spec's value for a result
 * @param own each thread's calls
 * @param maker makes one
 */
public record CallsWorkload(
    StepRecorder recorder,
    Binding binding,
    List<List<Invocation>> own,
    Function<Invocation, @Nullable Object> maker)
    implements Workload {
  @Override
  public int threads() {
    return own.size();
  }

  @Override
  public int calls(int thread) {
    return own.get(thread).size();
  }

  @Override
  public Supplier<@Nullable Object> begin(int thread, int index) {
    Invocation call = own.get(thread).get(index);
    recorder.takes(thread, SpecCalls.CALL, SpecCalls.toSpec(call));
    return () -> maker.apply(call);
  }

  @Override
  public void end(int thread, int index, @Nullable Object result) {
    recorder.takes(
        thread,
        SpecCalls.RETURN,
        result instanceof SpecQueries.Given given
            ? given.toSpec(binding)
            : binding.valueOf(result));
  }
}
