package org.moveright.check;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** One {@link Call}, or a run of them. */
public interface Calls {
  /** Returns the calls, in order. */
  List<Call> list();

  /** Puts each key from the first to the last, by a step, with the key as its value. */
  static Calls putEach(long first, long last, long step) {
    return each(first, last, step, key -> Call.put(key, key));
  }

  /** Removes each key from the first to the last, by a step. */
  static Calls removeEach(long first, long last, long step) {
    return each(first, last, step, Call::remove);
  }

  private static Calls each(long first, long last, long step, LongFunction<Call> call) {
    long steps = step == 0 ? -1 : (last - first) / step;
    if (steps < 0 || steps >= 1_000_000 || first + steps * step != last) {
      throw new IllegalArgumentException(
          "Steps of %d do not lead from %d to %d within a million".formatted(step, first, last));
    }
    return () ->
        LongStream.rangeClosed(0, steps).mapToObj(i -> call.apply(first + i * step)).toList();
  }
}
