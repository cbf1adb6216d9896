package org.moveright.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.history.KeyedModel.Reach;

/**
 * A map's history, taken apart by key. A call that updates many keys is in the history of each, as
 * if that key were the only one.
 */
final class KeyHistories<K> {
  /** What a call on many keys does to one, or what a query showed of one. */
  private sealed interface Piece extends Invocation {
    @Override
    default String method() {
      return toString();
    }

    @Override
    default List<Object> arguments() {
      return List.of();
    }
  }

  private record Visit(Invocation whole, boolean mayMiss) implements Piece {
    @Override
    public String toString() {
      return whole.toString();
    }
  }

  private record Sighting(Predicate<@Nullable Object> shown) implements Piece {}

  private final KeyedModel<K> model;
  private final NavigableMap<K, Object> before;
  private final NavigableMap<K, List<Event<?>>> byKey;
  private int sightings;

  KeyHistories(KeyedModel<K> model, NavigableMap<K, Object> before, List<Event<?>> events) {
    this.model = model;
    this.before = before;
    byKey = new TreeMap<>(before.comparator());
    List<Event<?>> sweeping = new ArrayList<>();
    for (Event<?> event : events) {
      Reach reach = model.reach(event.call());
      K key = reach.isOnOneKey() ? model.asKey(event.call().arguments().get(0)) : null;
      key = reach == Reach.TAKES_ONE ? keyIn(event.result()) : key;
      if (key != null) {
        callsOn(key).add(event);
      } else if (reach == Reach.UPDATES_EACH) {
        sweeping.add(event);
        insertedBy(event).forEach(this::callsOn);
      }
    }
    if (!sweeping.isEmpty()) {
      before.keySet().forEach(this::callsOn);
      byKey.forEach((key, calls) -> calls.addAll(visits(key, calls, sweeping)));
    }
  }

  /** Returns the key of an entry, or the object itself if it is a key. */
  @Nullable K keyIn(@Nullable Object shown) {
    return model.asKey(shown instanceof Map.Entry<?, ?> entry ? entry.getKey() : shown);
  }

  private List<Event<?>> callsOn(K key) {
    return byKey.computeIfAbsent(key, unused -> new ArrayList<>());
  }

  NavigableMap<K, Object> emptyMap() {
    return new TreeMap<>(before.comparator());
  }

  private Set<K> insertedBy(Event<?> event) {
    NavigableMap<K, Object> map = emptyMap();
    model.perform(event.call(), map);
    return map.keySet();
  }

  /** A sweep may miss a key that is updated meanwhile, or meet it again after each update. */
  private List<Event<?>> visits(K key, List<Event<?>> calls, List<Event<?>> sweeping) {
    List<Event<?>> visits = new ArrayList<>();
    for (Event<?> sweep : sweeping) {
      long rivals =
          insertedBy(sweep).contains(key)
              ? 0
              : Stream.concat(
                      calls.stream().filter(other -> model.reach(other.call()).updates()),
                      sweeping.stream().filter(other -> insertedBy(other).contains(key)))
                  .filter(sweep::overlaps)
                  .count();
      for (long i = 0; i <= rivals; i++) {
        visits.add(sweep.piece(sweep.start(), new Visit(sweep.call(), rivals > 0), null));
      }
    }
    return visits;
  }

  /** Finds a key whose calls are not linearizable. */
  Optional<Breach> breachIn(History<?> history) {
    return byKey.entrySet().stream()
        .flatMap(
            calls ->
                Linearizability.breachAmong(
                    calls.getValue(), history, new OneKey(calls.getKey()), startOf(calls.getKey()))
                    .stream())
        .findFirst();
  }

  private Optional<Object> startOf(K key) {
    return Optional.ofNullable(before.get(key));
  }

  /** Returns the keys that the map may ever have held. */
  Stream<K> keys() {
    return Stream.concat(
        before.keySet().stream(), byKey.keySet().stream().filter(key -> !before.containsKey(key)));
  }

  /**
   * Returns a value that passes a test, and that the key may have had at some instant of a query.
   * In that value, and for the test, null is none.
   *
   * @param binds whether later queries must agree with this
   */
  Optional<Optional<Object>> seenBy(
      Event<?> query, K key, Predicate<@Nullable Object> test, boolean binds) {
    List<Event<?>> calls = byKey.get(key);
    if (calls == null) {
      return Stream.of(startOf(key), model.forgets() ? Optional.empty() : startOf(key))
          .filter(value -> test.test(value.orElse(null)))
          .findFirst();
    }
    List<Event<?>> events = new ArrayList<>(calls);
    if (!model.queriesAgree()) {
      events.removeIf(
          other -> !(other.call() instanceof Piece) && !model.reach(other.call()).updates());
    }
    Event<?> sighting = query.piece(- ++sightings, new Sighting(test), true);
    events.add(sighting);
    OneKey alone = new OneKey(key);
    if (!Linearizability.canOrder(events, alone, startOf(key))) {
      return Optional.empty();
    }
    if (binds && model.queriesAgree()) {
      calls.add(sighting);
    }
    return Optional.of(alone.lastSighted);
  }

  /** Says whether the key may have had a value that passes a test, at some instant of a query. */
  boolean admits(Event<?> query, K key, Predicate<@Nullable Object> test, boolean binds) {
    return seenBy(query, key, test, binds).isPresent();
  }

  /** A map that can hold one key. Its state is that key's value. */
  private final class OneKey implements Model<Optional<Object>> {
    private final K key;
    Optional<Object> lastSighted = Optional.empty();

    OneKey(K key) {
      this.key = key;
    }

    @Override
    public Step<Optional<Object>> apply(Optional<Object> state, Invocation call) {
      if (call instanceof Sighting sighting) {
        boolean fits = sighting.shown.test(state.orElse(null));
        lastSighted = fits ? state : lastSighted;
        return new Step<>(fits, state);
      }
      NavigableMap<K, Object> map = emptyMap();
      state.ifPresent(value -> map.put(key, value));
      Object result = model.perform(call instanceof Visit visit ? visit.whole : call, map);
      return new Step<>(call instanceof Visit ? null : result, Optional.ofNullable(map.get(key)));
    }

    @Override
    public List<Step<Optional<Object>>> alternatives(Optional<Object> state, Invocation call) {
      List<Step<Optional<Object>>> others = new ArrayList<>(0);
      if (call instanceof Visit visit && visit.mayMiss) {
        others.add(new Step<>(null, state));
      }
      if (model.forgets() && state.isPresent()) {
        others.add(apply(Optional.empty(), call));
      }
      return others;
    }

    @Override
    public String describe(Optional<Object> state) {
      return "Key %s starts %s."
          .formatted(Event.show(key), state.map(model::startsWith).orElse("absent"));
    }
  }
}
