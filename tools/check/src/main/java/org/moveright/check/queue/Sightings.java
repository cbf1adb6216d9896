package org.moveright.check.queue;

import static org.moveright.check.queue.QueueJudge.opOf;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.queue.QueueOp.Effect;
import org.moveright.history.Breach;
import org.moveright.history.Event;
import org.moveright.history.History;

/**
 * Holds a traversal of a queue, or {@code contains}, to weak consistency: an element that is there
 * throughout is seen once, and one that is never there is not seen. The order is not judged.
 */
final class Sightings {
  /** How often each element is sure to be there throughout the query, and may be at any time. */
  private final Map<@Nullable Object, Integer> least = new LinkedHashMap<>();

  private final Map<@Nullable Object, Integer> most = new LinkedHashMap<>();

  private Sightings(Event<BoundCall> query, History<BoundCall> race, List<Object> start) {
    count(least, Stream.concat(start.stream(), added(race, add -> add.precedes(query))), 1);
    count(most, Stream.concat(start.stream(), added(race, add -> !query.precedes(add))), 1);
    for (Event<BoundCall> other : race.racing()) {
      Effect effect = opOf(other).effect();
      if (!effect.updates() || effect.adds() || effect == Effect.ADD_ALL || query.precedes(other)) {
        continue;
      }
      boolean saysWhich = effect.takes() || effect == Effect.DRAIN;
      List<?> gone = saysWhich ? listOf(other.result()) : other.call().arguments();
      if (saysWhich) {
        count(least, gone.stream(), -1);
      } else {
        least.keySet().removeIf(element -> effect == Effect.CLEAR || gone.contains(element));
      }
      if (saysWhich && other.precedes(query)) {
        count(most, gone.stream(), -1);
      }
    }
  }

  private static List<?> listOf(@Nullable Object result) {
    return result instanceof List<?> list ? list : Collections.singletonList(result);
  }

  private static void count(Map<@Nullable Object, Integer> counts, Stream<?> elements, int each) {
    elements.forEach(element -> counts.merge(element, each, Integer::sum));
  }

  /** Returns the elements that were added by those of the racing calls which pass a test. */
  static Stream<Object> added(History<BoundCall> race, Predicate<Event<?>> test) {
    return race.racing().stream()
        .filter(test)
        .filter(event -> opOf(event).effect().adds() || opOf(event).effect() == Effect.ADD_ALL)
        .filter(event -> event.ended() && !Objects.equals(event.result(), opOf(event).refusal()))
        .flatMap(event -> event.call().arguments().stream());
  }

  /** Judges a racing call, if it is a query. */
  static Optional<Breach> breachBy(
      Event<BoundCall> query, History<BoundCall> race, List<Object> start) {
    Optional<String> fault =
        switch (opOf(query).effect()) {
          case TRAVERSE, TRAVERSE_BACK ->
              new Sightings(query, race, start).wrongItems(listOf(query.result()));
          case CONTAINS ->
              new Sightings(query, race, start)
                  .wrongAnswer(query.call().argument(0), Objects.equals(query.result(), true));
          default -> Optional.empty();
        };
    return fault.map(why -> race.blame(Breach.WEAK, query, why));
  }

  private Optional<String> wrongItems(List<?> items) {
    Map<@Nullable Object, Integer> seen = new LinkedHashMap<>();
    count(seen, items.stream(), 1);
    return Stream.concat(
            least.keySet().stream()
                .filter(each -> seen.getOrDefault(each, 0) < least.getOrDefault(each, 0))
                .map("It missed %s, which was there throughout."::formatted),
            seen.keySet().stream()
                .filter(each -> seen.getOrDefault(each, 0) > most.getOrDefault(each, 0))
                .map("It gave %s more often than that was there during the call."::formatted))
        .findFirst();
  }

  private Optional<String> wrongAnswer(Object element, boolean found) {
    if (found ? most.getOrDefault(element, 0) > 0 : least.getOrDefault(element, 0) <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        element + (found ? " was never there in the call." : " was there throughout."));
  }
}
