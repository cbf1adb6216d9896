package org.moveright.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The judge of scans, and of a map's other queries. A query need not see the map of one instant,
 * but it must see each key as that was at some instant of the call. So a key that is present
 * throughout is seen, and an entry that is absent throughout is not.
 *
 * <p>What a query shows of one key is judged as a read that lasts as long as the query: some order
 * of that key's calls must have room for it. The model then says which keys a query would have
 * shown, so nothing here knows of ranges or directions.
 */
final class WeakConsistency<K> {
  private final KeyedModel<K> model;
  private final KeyHistories<K> keys;

  /** Takes histories that are linearizable. */
  WeakConsistency(KeyedModel<K> model, KeyHistories<K> keys) {
    this.model = model;
    this.keys = keys;
  }

  /** Says what is wrong with a call's result, if it is a query. Give each thread's in order. */
  Optional<String> faultIn(Event<?> query) {
    return switch (model.reach(query.call())) {
      case SHOWS_KEYS, TAKES_ONE -> wrongKeys(query);
      case SHOWS_VALUES -> wrongValues(query);
      case FINDS -> wrongAnswer(query);
      case COUNTS -> wrongCount(query, ((Number) requireNonNull(query.result())).longValue());
      case READS_KEY, UPDATES_KEY, UPDATES_EACH, UNJUDGED -> Optional.empty();
    };
  }

  private Optional<String> wrongKeys(Event<?> query) {
    NavigableMap<K, Object> shown = keys.emptyMap();
    List<K> order = new ArrayList<>();
    for (Object item : items(query.result())) {
      K key = keys.keyIn(item);
      Predicate<@Nullable Object> fits =
          value ->
              value != null
                  && !(item instanceof Map.Entry<?, ?> entry && !value.equals(entry.getValue()));
      if (key == null || !keys.admits(query, key, fits, true)) {
        return Optional.of(
            "It gave %s, though that key %s during the call."
                .formatted(
                    Event.show(item),
                    item instanceof Map.Entry ? "never had that value" : "was never there"));
      }
      if (shown.put(key, key) == null || model.isOrdered() || !mayBeAbsent(query, key, false)) {
        order.add(key);
      }
    }
    return wrongOrder(order, keysGiven(query, shown)).or(() -> missedKey(query, shown));
  }

  /** Returns the keys that the query gives on a map with these. */
  private List<K> keysGiven(Event<?> query, NavigableMap<K, Object> map) {
    return items(model.perform(query.call(), new TreeMap<>(map))).stream()
        .map(item -> requireNonNull(keys.keyIn(item)))
        .toList();
  }

  private Optional<String> wrongOrder(List<K> order, List<K> due) {
    Map<K, Integer> places = new HashMap<>();
    due.forEach(key -> places.put(key, places.size()));
    for (int i = 0; i < order.size(); i++) {
      Integer place = places.get(order.get(i));
      if (place == null) {
        return Optional.of("It gave key %s, which is outside its range.".formatted(order.get(i)));
      } else if (i > 0 && place <= requireNonNull(places.get(order.get(i - 1)))) {
        return Optional.of(
            "It gave key %s after key %s.".formatted(order.get(i), order.get(i - 1)));
      }
    }
    return Optional.empty();
  }

  /** A neighbour query answers only for the keys that it passed over, so each is tried alone. */
  private Optional<String> missedKey(Event<?> query, NavigableMap<K, Object> shown) {
    boolean givesMany = model.perform(query.call(), new TreeMap<>(shown)) instanceof List;
    NavigableMap<K, Object> beside = givesMany ? keys.emptyMap() : shown;
    return keys.keys()
        .filter(key -> !shown.containsKey(key))
        .filter(
            key -> {
              NavigableMap<K, Object> map = new TreeMap<>(beside);
              map.put(key, key);
              return keysGiven(query, map).contains(key) && !mayBeAbsent(query, key, true);
            })
        .findFirst()
        .map("It missed key %s, which was present throughout."::formatted);
  }

  private boolean mayBeAbsent(Event<?> query, K key, boolean binds) {
    return keys.admits(query, key, Objects::isNull, binds);
  }

  /** Values do not say whose they are, so only the keys that kept theirs are counted. */
  private Optional<String> wrongValues(Event<?> query) {
    Map<@Nullable Object, Integer> unclaimed = new HashMap<>();
    items(query.result()).forEach(value -> unclaimed.merge(value, 1, Integer::sum));
    List<K> changing = new ArrayList<>();
    for (K key : keys.keys().toList()) {
      Object value = keys.seenBy(query, key, any -> true, false).orElseThrow().orElse(null);
      if (keys.admits(query, key, other -> !Objects.equals(other, value), false)) {
        changing.add(key);
      } else if (value != null && unclaimed.merge(value, -1, Integer::sum) < 0) {
        return Optional.of("It missed the value of key %s, which never changed.".formatted(key));
      }
    }
    unclaimed.values().removeIf(count -> count == 0);
    for (Object value : unclaimed.keySet()) {
      if (value == null
          || changing.stream().noneMatch(key -> keys.admits(query, key, value::equals, false))) {
        return Optional.of("It gave %s more often than keys had it.".formatted(Event.show(value)));
      }
    }
    return changing.stream()
        .filter(key -> !keys.admits(query, key, v -> v == null || unclaimed.containsKey(v), false))
        .findFirst()
        .map("It gave no value of key %s, which was present throughout."::formatted);
  }

  private Optional<String> wrongAnswer(Event<?> query) {
    boolean found = Objects.equals(query.result(), true);
    Predicate<K> explains =
        key -> keys.admits(query, key, value -> finds(query, key, value) == found, false);
    if (found) {
      return keys.keys().anyMatch(explains)
          ? Optional.empty()
          : Optional.of("There was no such entry at any time in the call.");
    }
    return keys.keys()
        .filter(explains.negate())
        .findFirst()
        .map("It missed key %s, which matched throughout."::formatted);
  }

  private boolean finds(Event<?> query, K key, @Nullable Object value) {
    NavigableMap<K, Object> map = keys.emptyMap();
    map.compute(key, (unused, none) -> value);
    return Objects.equals(model.perform(query.call(), map), true);
  }

  private Optional<String> wrongCount(Event<?> query, long size) {
    long always = keys.keys().filter(key -> !mayBeAbsent(query, key, false)).count();
    long ever = keys.keys().filter(key -> keys.admits(query, key, Objects::nonNull, false)).count();
    return always <= size && size <= ever
        ? Optional.empty()
        : Optional.of(
            "The keys that were present throughout the call number %d, and at any time in it %d."
                .formatted(always, ever));
  }

  private static List<?> items(@Nullable Object result) {
    if (result instanceof List<?> list) {
      return list;
    }
    return result == null || result instanceof Ending ? List.of() : List.of(result);
  }
}
