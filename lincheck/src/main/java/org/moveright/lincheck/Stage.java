package org.moveright.lincheck;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The race that is running. It is static because Lincheck passes nothing to a {@link RaceInstance},
 * and instruments all that one holds. Lincheck runs one test at a time in a JVM anyway.
 */
final class Stage {
  private static @Nullable Supplier<Recorder> recorders;
  private static @Nullable Recorder recorder;

  private Stage() {}

  static void set(Race race, Subject subject) {
    recorders = () -> new Recorder(race, subject.maps().get());
  }

  /** Begins a schedule, and returns its map. */
  static Object reset() {
    recorder = requireNonNull(recorders).get();
    return recorder.map;
  }

  /** Returns the recorder of the latest schedule. */
  static Recorder recorder() {
    return requireNonNull(recorder);
  }

  static Supplier<@Nullable Object> begin(int thread, int index) {
    return recorder().begin(thread, index);
  }

  static void end(int thread, @Nullable Object result) {
    recorder().end(thread, result);
  }
}
