package org.moveright.history;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Holds a history to the contract of a concurrent map or set: its calls on one key are
 * linearizable, and its queries are weakly consistent.
 */
public final class MapJudge {
  private MapJudge() {}

  /**
   * Judges the results of a history in which every call returned.
   *
   * @param before what the map held as the history began, in the order of its keys
   * @param judged picks the calls to judge. It must keep all that may change a key of any of them
   */
  public static <C extends Invocation, K> Optional<Breach> breachIn(
      History<C> history,
      KeyedModel<K> model,
      NavigableMap<K, Object> before,
      Predicate<C> judged) {
    List<Event<?>> events = new ArrayList<>();
    for (Event<C> event : history.events()) {
      if (judged.test(event.call())) {
        events.add(event);
      }
    }
    KeyHistories<K> keys = new KeyHistories<>(model, before, events);
    Optional<Breach> breach = keys.breachIn(history);
    WeakConsistency<K> queries = new WeakConsistency<>(model, keys);
    for (int i = 0; i < events.size() && breach.isEmpty(); i++) {
      Event<?> event = events.get(i);
      breach = queries.faultIn(event).map(why -> history.blame(Breach.WEAK, event, why));
    }
    return breach;
  }
}
