package org.moveright.interleave.steered;

/**
 * Tells when the running thread is waiting for another. Lincheck takes any long loop for a wait,
 * which hides the schedules in which a long copy runs on. Here a thread waits only if it makes the
 * same accesses over and over, or keeps saying that it spins.
 */
final class Spinning {
  /** What a spin hint or a yield adds to the count of repeats. */
  static final int HINT = 25;

  private static final int REPEATS = 300;
  private static final int PATIENT_REPEATS = 6_000;

  /** After this many steps and rounds of loops, a thread gives way whatever it does. */
  private static final int LONGEST_TURN = 60_000;

  /** What an access takes off the count until its third time. A retry may make a new object. */
  private static final int NEWS = 8;

  private static final int SLOTS = 1 << 13;
  private static final int PROBES = 8;

  private final long[] accesses = new long[SLOTS];
  private final int[] turns = new int[SLOTS];
  private final byte[] visits = new byte[SLOTS];
  private int turn;
  private int ticks;
  private int repeats;
  private int limit;
  private boolean patient;

  /** A thread begins its turn, or a call. It may be made to spin on for longer than usual. */
  void restart(boolean patient, int longer) {
    this.patient = patient;
    turn++;
    ticks = 0;
    repeats = 0;
    limit = (patient ? PATIENT_REPEATS : REPEATS) + longer;
  }

  void access(int place, int object, int part) {
    long hash = Steps.mix(place, Steps.mix(object, part));
    int slot = (int) hash & (SLOTS - 1);
    for (int i = 0; i < PROBES && turns[slot] == turn && accesses[slot] != hash; i++) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    if (turns[slot] != turn || accesses[slot] != hash) {
      turns[slot] = turn;
      accesses[slot] = hash;
      visits[slot] = 0;
    }
    if (visits[slot] < 2) {
      visits[slot]++;
      repeats = Math.max(0, repeats - NEWS);
    } else {
      repeats++;
    }
  }

  /** Counts a step or a round of a loop, and says whether the thread seems to wait. */
  boolean tick(int weight) {
    repeats += patient ? Math.min(weight, 1) : weight;
    ticks++;
    return repeats > limit;
  }

  /** Says whether the thread should give way though it does not seem to wait. */
  boolean isLong() {
    return ticks > LONGEST_TURN;
  }
}
