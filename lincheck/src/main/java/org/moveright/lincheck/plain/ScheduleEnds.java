package org.moveright.lincheck.plain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moveright.core.InspectableMap;
import org.moveright.harness.Counters;

/**
 * Looks into the tree that each schedule leaves, and counts what it sees, since Lincheck reports
 * nothing of a run that passes. Lincheck is told to ignore this class, or it would reset the counts
 * before each schedule.
 */
final class ScheduleEnds {
  /** How the message for a tree that is not sound begins. */
  static final String UNSOUND = "the tree is not sound: ";

  private static final Map<String, Long> SCHEDULES_WITH = new TreeMap<>();
  private static long schedules;

  private ScheduleEnds() {}

  /** Takes the tree, and its restructurings before the threads began. */
  static void afterSchedule(InspectableMap<?> tree, Map<String, Long> before) {
    List<String> faults = tree.structureFaults();
    if (!faults.isEmpty()) {
      throw new IllegalStateException(UNSOUND + faults.get(0));
    }
    schedules++;
    Counters.risen(before, tree.restructurings())
        .keySet()
        .forEach(kind -> SCHEDULES_WITH.merge(kind, 1L, Long::sum));
  }

  /** Counts the schedules that ran to their end. */
  static long schedules() {
    return schedules;
  }

  /** Counts the schedules in which each kind of restructuring occurred, if it ever did. */
  static Map<String, Long> schedulesWith() {
    return SCHEDULES_WITH;
  }
}
