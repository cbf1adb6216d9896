package org.moveright.conform.run;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.conform.source.Program;

/**
 * What went wrong in a run.
 *
 * @param property what is violated, or the empty string if the run only gives no answer
 * @param fitting how many of the run's events came before it
 * @param isAStep whether it is in the next event, and not between two
 * @param summary what happened, in a line
 * @param lines the details, for people
 */
public record Fault(
    String property, int fitting, boolean isAStep, String summary, List<String> lines)
    implements Serializable {
  /** A step is not the spec's. */
  public static final String FOLLOWS = "follows-the-spec";

  /** A step, or the code between two, accesses more than it may. */
  public static final String ATOMIC = "atomic-steps";

  /** No thread can go on. */
  public static final String DEADLOCK = "no-deadlock";

  /** A call threw. */
  public static final String EXCEPTION = "no-exception";

  /** Copies the lines, so that they can be serialized. */
  public Fault {
    lines = List.copyOf(lines);
  }

  /** Makes a fault that lies between two events. */
  public Fault(String property, int fitting, String summary, List<String> lines) {
    this(property, fitting, false, summary, lines);
  }

  static Fault thrown(String thread, Throwable thrown, int events) {
    String place =
        Stream.of(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null && frame.getLineNumber() > 0)
            .filter(
                frame ->
                    !frame
                        .getClassName()
                        .matches("sun\\..*|org\\.moveright\\.(interleave|conform)\\..*"))
            .map(
                frame ->
                    frame.getClassName().endsWith(Program.THREADS)
                        ? " in its own statements"
                        : " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .findFirst()
            .orElse("");
    String summary = thread + " threw " + thrown.getClass().getSimpleName() + place;
    return new Fault(EXCEPTION, events, summary, List.of("Then " + summary + ":", "  " + thrown));
  }
}
