package org.moveright.lincheck;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The object that Lincheck makes for each schedule. It is public only for Lincheck's sake. */
public final class RaceInstance {
  /** Lincheck passes nothing to the constructor, so the race comes this way. */
  static @Nullable Supplier<Recorder> recorders;

  private final Recorder recorder;

  /**
   * Fills the map. Done here, that is not model checked. The map must also be reachable by the end
   * of this constructor, because Lincheck instruments the classes of the objects that it finds.
   */
  public RaceInstance() {
    recorder = requireNonNull(recorders).get();
  }

  /** Makes one call of one thread. */
  public void perform(int thread, int index) {
    Supplier<@Nullable Object> call = recorder.begin(thread, index);
    Object result;
    try {
      result = call.get();
    } catch (RuntimeException | AssertionError e) {
      // Not Throwable: Lincheck ends a hung thread with an Error.
      result = e;
    }
    recorder.end(thread, result);
  }
}
