package org.moveright.interleave.steered;

import java.util.ArrayList;
import java.util.List;

/**
 * Who runs when. Between its pauses, a thread runs until it ends or has to wait.
 *
 * @param first the thread that starts
 * @param pauses in the order of their steps
 * @param variant how the JVM's other choices fall: a sum of the constants here
 */
public record Schedule(int first, List<Pause> pauses, int variant) {
  /** A thread that spins is left to it for long, so that it may go on to park. */
  public static final int PATIENT = 1;

  /** {@code notify} wakes the thread that has waited least, and not longest. */
  public static final int WAKES_NEWEST = 2;

  /** The first {@code wait} or {@code park} of each call ends for no reason, as any may. */
  public static final int SPURIOUS = 4;

  /** Each multiple of this gives {@code ThreadLocalRandom} other numbers. */
  public static final int SEED = 8;

  /** Just before this step of the run, the turn goes to that thread. */
  public record Pause(int step, int to, boolean betweenCalls) {}

  public static Schedule startingWith(int thread, int variant) {
    return new Schedule(thread, List.of(), variant);
  }

  /** Keeps this many pauses, and adds one. */
  public Schedule with(int kept, Pause pause) {
    List<Pause> changed = new ArrayList<>(pauses.subList(0, kept));
    changed.add(pause);
    return new Schedule(first, changed, variant);
  }

  /** Returns the same, with one more choice made the other way. */
  public Schedule varied(int choice) {
    return new Schedule(first, pauses, variant | choice);
  }

  boolean has(int choice) {
    return (variant & choice) != 0;
  }
}
