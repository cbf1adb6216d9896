package org.moveright.traces.tie;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.conform.run.StepRecorder;
import org.moveright.history.Invocation;
import org.moveright.interleave.Workload;
import org.moveright.tla.value.Value;

/**
 * Threads that make calls of the spec, each between a {@code Call} and a {@code Return}.
 *
 * @param recorder is told of those two
 * @param binding gives the spec's value for a result
 * @param own each thread's calls
 * @param inSpec gives one as the spec has it
 * @param maker makes one
 * @param <C> the type of a call
 */
public record CallsWorkload<C>(
    StepRecorder recorder,
    Binding binding,
    List<List<C>> own,
    Function<C, Value> inSpec,
    Function<C, @Nullable Object> maker)
    implements Workload {
  /** Makes one for the calls of {@link SpecCalls}. */
  public static CallsWorkload<Invocation> of(
      StepRecorder recorder,
      Binding binding,
      List<List<Invocation>> own,
      Function<Invocation, @Nullable Object> maker) {
    return new CallsWorkload<>(recorder, binding, own, SpecCalls::toSpec, maker);
  }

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
    C call = own.get(thread).get(index);
    recorder.takes(thread, SpecCalls.CALL, inSpec.apply(call));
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
