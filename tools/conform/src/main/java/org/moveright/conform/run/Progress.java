package org.moveright.conform.run;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells when the threads of a run will get no further. */
final class Progress {
  private static final int MOST_EVENTS = 10_000;
  private static final int MOST_TURNS = 100_000;

  /** A spin may give up after a count, so the threads are left to spin for this many turns. */
  private static final int IDLE_TURNS = 20_000;

  /** The real time that threads are given which wait with a limit. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** How often anything was changed. */
  int changes;

  /** Whether a thread has waited for a time, since the last change. */
  private boolean isTimed;

  private int turns;
  private int idleTurns;
  private int idleEvents;
  private int changesSeen = -1;
  private int stalledAt;
  private long stalledSince;

  void waitsForATime() {
    isTimed = true;
  }

  /** Says whether the run is within its limits, and the threads are not all spinning. */
  boolean isBusy() {
    return idleTurns == 0;
  }

  /** Returns why the run must end, if it must, before another thread is chosen. */
  Optional<Fault> obstacle(List<Lane> lanes, List<Chooser.Ready> ready, int events) {
    if (ready.isEmpty()) {
      return Optional.of(deadlock(lanes, ready, events));
    } else if (changes != changesSeen) {
      changesSeen = changes;
      idleEvents += idleTurns > 0 ? events - stalledAt : 0;
      idleTurns = 0;
      isTimed = false;
    }
    if (idleTurns == 0 && !ready.stream().allMatch(Chooser.Ready::isIdle)) {
      return ++turns > MOST_TURNS || events - idleEvents > MOST_EVENTS
          ? Optional.of(endless("a run had not ended after %,d steps".formatted(events), events))
          : Optional.empty();
    } else if (idleTurns++ == 0) {
      stalledAt = events;
      stalledSince = System.nanoTime();
    }
    if (isTimed) {
      return System.nanoTime() - stalledSince < PATIENCE.toNanos()
          ? Optional.empty()
          : Optional.of(
              endless(
                  "no thread got on for %d s, but one waits with a time limit"
                      .formatted(PATIENCE.toSeconds()),
                  stalledAt));
    }
    return idleTurns > IDLE_TURNS
        ? Optional.of(deadlock(lanes, ready, stalledAt))
        : Optional.empty();
  }

  static Fault endless(String why, int events) {
    return new Fault("", events, why, List.of());
  }

  private static Fault deadlock(List<Lane> lanes, List<Chooser.Ready> spinning, int events) {
    List<String> lines = new ArrayList<>(List.of("Then no thread can go on:"));
    List<String> places = new ArrayList<>();
    for (Lane lane : lanes) {
      boolean spins = spinning.stream().anyMatch(ready -> ready.thread() == lane.thread);
      String state =
          lane.finished ? "has made its calls" : (spins ? "spins" : "waits") + " at " + lane.line;
      String locks =
          lane.held.stream()
              .filter(lock -> !lane.awaits)
              .map(lock -> lock.name().get() + " since " + lock.site().line())
              .distinct()
              .collect(joining(" and "));
      lines.add("  " + lane.name + " " + state + (locks.isEmpty() ? "" : ", and holds " + locks));
      if (!lane.finished) {
        places.add(lane.name + " " + state);
      }
    }
    if (places.size() < lanes.size()) {
      lines.add(
          "If that is only because the calls are uneven, as with more takes than puts, change them.");
    }
    return new Fault(Fault.DEADLOCK, events, "deadlock: " + String.join(", ", places), lines);
  }
}
