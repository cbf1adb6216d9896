package org.moveright.check.search;

import java.time.Duration;
import java.util.Optional;
import org.moveright.check.Race;
import org.moveright.check.explain.Failure;

/** Searches the schedules of one race, to make it fail. */
public final class Replay {
  /**
   * The patience with which a hang is only suspected. With none, a thread that backs off by the
   * clock would seem to hang, and a real hang could be shrunk to that.
   */
  public static final Duration BRIEF = Duration.ofMillis(20);

  private static final int MOST_PAUSES = 3;
  private static final int FEW_SCHEDULES = 60;
  private static final int FEW_CALLS = 20;

  private final ScheduleSearch search;
  private long searches;

  public Replay(ScheduleSearch search) {
    this.search = search;
  }

  /**
   * Tries the places that a race names, and then any, with more and more pauses.
   *
   * @param schedules the most that are run with each number of pauses
   * @param patience the real time that a run which seems to hang is given
   */
  public Optional<Failure> find(Race race, int schedules, Duration patience, Allowance allowance) {
    Optional<Failure> failure = atItsPlaces(race, schedules, patience, allowance);
    for (int pauses = 1; failure.isEmpty() && pauses <= MOST_PAUSES; pauses++) {
      failure = explore(race.pausing(), pauses, schedules, patience, allowance);
    }
    return failure;
  }

  /** Tries a smaller race at the places of the larger, and then a little elsewhere. */
  public Optional<Failure> briefly(Race race) {
    Allowance any = Allowance.ofRuns(Long.MAX_VALUE);
    Optional<Failure> failure = atItsPlaces(race, FEW_SCHEDULES, BRIEF, any);
    return failure.isPresent() || race.calls().count() > FEW_CALLS
        ? failure
        : explore(race.pausing(), race.pauses().size(), FEW_SCHEDULES, BRIEF, any);
  }

  /** Tries only the places that a race names. */
  public Optional<Failure> atItsPlaces(
      Race race, int schedules, Duration patience, Allowance allowance) {
    return explore(race, race.pauses().size(), schedules, patience, allowance);
  }

  private Optional<Failure> explore(
      Race race, int pauses, int schedules, Duration patience, Allowance allowance) {
    SearchEffort effort =
        new SearchEffort(
            pauses,
            schedules,
            --searches - 8,
            SearchEffort.Rounds.ALL,
            false,
            race.variant(),
            patience);
    ScheduleSearch.Exploration exploration = search.explore(race, effort);
    Optional<Failure> failure = Optional.empty();
    while (failure.isEmpty() && !exploration.isOver()) {
      failure = exploration.runNext();
      if (allowance.isOverdueBy(Duration.ZERO)) {
        break;
      }
    }
    return failure;
  }
}
