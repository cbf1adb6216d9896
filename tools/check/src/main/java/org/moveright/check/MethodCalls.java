package org.moveright.check;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One {@link MethodCall}, or a run of them. */
public interface MethodCalls {
  /** Returns the calls, in order. */
  List<MethodCall> list();

  /** Returns these calls, followed by those. */
  default MethodCalls then(MethodCalls next) {
    return () -> Stream.concat(list().stream(), next.list().stream()).toList();
  }

  /** Returns the calls that a function gives for 0, for 1 and so on, up to a million times. */
  static MethodCalls times(int count, LongFunction<MethodCalls> each) {
    if (count < 0 || count > 1_000_000) {
      throw new IllegalArgumentException("The count must be from 0 to a million: " + count);
    }
    return () ->
        LongStream.range(0, count).mapToObj(each).flatMap(run -> run.list().stream()).toList();
  }
}
