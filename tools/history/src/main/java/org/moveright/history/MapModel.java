package org.moveright.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An ordered map from {@code Long} keys, which takes one call at a time.
 *
 * <p>Its calls on one key are those of {@code ConcurrentMap} that take no function. It also has
 * {@code exchange(key, expected)} and {@code exchange(key, expected, value)}: a conditional remove
 * and replace that return what the key held.
 *
 * <p>Its queries are {@code size()}, {@code ceiling(key)}, {@code floor(key)}, {@code scan(first,
 * last)} and {@code descendingScan(first, last)}. They give {@link Map.Entry}s.
 */
public final class MapModel implements Model<NavigableMap<Long, Object>>, KeyedModel<Long> {
  /** It has no state of its own. */
  public static final MapModel INSTANCE = new MapModel();

  private MapModel() {}

  @Override
  public Reach reach(Invocation call) {
    return switch (call.method()) {
      case "size" -> Reach.COUNTS;
      case "ceiling", "floor", "scan", "descendingScan" -> Reach.SHOWS_KEYS;
      case "get", "containsKey" -> Reach.READS_KEY;
      default -> Reach.UPDATES_KEY;
    };
  }

  @Override
  public @Nullable Long asKey(@Nullable Object object) {
    return object instanceof Long key ? key : null;
  }

  /** Returns what an empty map holds after these calls. */
  public static NavigableMap<Long, Object> after(List<? extends Invocation> calls) {
    NavigableMap<Long, Object> map = new TreeMap<>();
    calls.forEach(call -> INSTANCE.perform(call, map));
    return map;
  }

  @Override
  public @Nullable Object perform(Invocation call, NavigableMap<Long, Object> map) {
    return switch (call.method()) {
      case "size" -> (Object) (long) map.size();
      case "ceiling" -> map.ceilingEntry(key(call));
      case "floor" -> map.floorEntry(key(call));
      case "scan" -> entries(range(call, map));
      case "descendingScan" -> entries(range(call, map).descendingMap());
      default -> performOnOneKey(call, map);
    };
  }

  private static @Nullable Object performOnOneKey(Invocation call, Map<Long, Object> map) {
    List<Object> arguments = call.arguments();
    int count = arguments.size();
    Long key = (Long) arguments.get(0);
    Object last = arguments.get(count - 1);
    return switch (call.method()) {
      case "get" -> map.get(key);
      case "containsKey" -> map.containsKey(key);
      case "put" -> map.put(key, last);
      case "putIfAbsent" -> map.putIfAbsent(key, last);
      case "remove" -> count == 1 ? map.remove(key) : (Object) map.remove(key, last);
      case "replace" ->
          count == 2 ? map.replace(key, last) : (Object) map.replace(key, arguments.get(1), last);
      case "exchange" -> {
        Object held = map.get(key);
        if (arguments.get(1).equals(held)) {
          map.compute(key, (unused, old) -> count == 2 ? null : last);
        }
        yield held;
      }
      default -> throw new IllegalArgumentException("A map has no call " + Invocation.text(call));
    };
  }

  private static long key(Invocation call) {
    return (Long) call.arguments().get(0);
  }

  private static NavigableMap<Long, Object> range(Invocation call, NavigableMap<Long, Object> map) {
    long last = (Long) call.arguments().get(1);
    return key(call) > last ? new TreeMap<>() : map.subMap(key(call), true, last, true);
  }

  private static List<Map.Entry<Long, Object>> entries(Map<Long, Object> map) {
    List<Map.Entry<Long, Object>> entries = new ArrayList<>();
    map.forEach((key, value) -> entries.add(Map.entry(key, value)));
    return entries;
  }

  @Override
  public Step<NavigableMap<Long, Object>> apply(NavigableMap<Long, Object> state, Invocation call) {
    NavigableMap<Long, Object> next = new TreeMap<>(state);
    return new Step<>(perform(call, next), next);
  }

  @Override
  public String describe(NavigableMap<Long, Object> state) {
    return "The map starts as " + state + ".";
  }
}
