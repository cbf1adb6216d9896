package org.moveright.lincheck;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What happened in one schedule.
 *
 * @param before what the map held when the threads started
 * @param events the threads' calls, and then those that read the keys back
 * @param faults what was wrong with the structure afterwards
 * @param restructured the kinds of restructuring that the threads caused
 */
record History(
    Map<Long, String> before, List<Event> events, List<String> faults, Set<String> restructured) {

  /** Returns the events of the threads alone. */
  List<Event> racing() {
    return events.stream().filter(event -> event.thread() != Event.AFTERWARDS).toList();
  }
}
