package org.moveright.lincheck;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Looks for an order of the calls that a TreeMap agrees with, and in which no call comes before one
 * that had already returned. Keys are independent, so each is judged alone and a failure names it.
 */
final class Linearizability {
  private Linearizability() {}

  static Optional<Breach> breachIn(History history) {
    Map<Long, List<Event>> byKey = new TreeMap<>();
    for (Event event : history.events()) {
      if (event.call().operation().isLinearizable()) {
        byKey.computeIfAbsent(event.call().key(), key -> new ArrayList<>()).add(event);
      }
    }
    for (var entry : byKey.entrySet()) {
      String first = history.before().get(entry.getKey());
      Map<Long, String> model = first == null ? Map.of() : Map.of(entry.getKey(), first);
      List<Event> events = entry.getValue();
      if (!canOrder(events, model)) {
        String reason =
            "Key %d %s. No map that takes one call at a time explains this: %s."
                .formatted(
                    entry.getKey(),
                    first == null ? "was absent" : "had the value " + first,
                    events.stream().map(Linearizability::describe).collect(joining("; ")));
        return Optional.of(Judge.blame("linearizable", culprit(events, model), history, reason));
      }
    }
    return Optional.empty();
  }

  private static String describe(Event event) {
    return (event.thread() == Event.AFTERWARDS ? "afterwards " : "") + event;
  }

  /** Picks the last call without which the others make sense. */
  private static Event culprit(List<Event> events, Map<Long, String> model) {
    for (int i = events.size() - 1; i > 0; i--) {
      if (canOrder(without(events, i), model)) {
        return events.get(i);
      }
    }
    return events.get(0);
  }

  private static boolean canOrder(List<Event> events, Map<Long, String> model) {
    for (int i = 0; i < events.size(); i++) {
      Event next = events.get(i);
      if (events.stream().noneMatch(other -> other.precedes(next))) {
        Map<Long, String> after = new TreeMap<>(model);
        if (Objects.equals(next.call().applyTo(after), next.result())
            && canOrder(without(events, i), after)) {
          return true;
        }
      }
    }
    return events.isEmpty();
  }

  private static List<Event> without(List<Event> events, int index) {
    List<Event> rest = new ArrayList<>(events);
    rest.remove(index);
    return rest;
  }
}
