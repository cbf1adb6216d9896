package org.moveright.check.keyed;

import static org.moveright.check.contract.Seen.watched;
import static org.moveright.history.KeyedModel.Reach.COUNTS;
import static org.moveright.history.KeyedModel.Reach.FINDS;
import static org.moveright.history.KeyedModel.Reach.READS_KEY;
import static org.moveright.history.KeyedModel.Reach.SHOWS_KEYS;
import static org.moveright.history.KeyedModel.Reach.SHOWS_VALUES;
import static org.moveright.history.KeyedModel.Reach.UNJUDGED;
import static org.moveright.history.KeyedModel.Reach.UPDATES_EACH;
import static org.moveright.history.KeyedModel.Reach.UPDATES_KEY;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Form;
import org.moveright.check.contract.Seen;
import org.moveright.history.Ending;
import org.moveright.history.KeyedModel.Reach;

/** The operations of a {@code Map}. The functions of {@code compute} and its kin add V. */
public enum MapOp implements KeyedOp {
  GET("get(K)", READS_KEY),
  PUT("put(K, V)", UPDATES_KEY),
  PUT_IF_ABSENT("putIfAbsent(K, V)", UPDATES_KEY),
  REMOVE("remove(K)", UPDATES_KEY),
  CONTAINS_KEY("containsKey(K)", READS_KEY),
  GET_OR_DEFAULT("getOrDefault(K, V)", READS_KEY),
  REMOVE_IF_EQUAL("remove(K, X)", UPDATES_KEY),
  REPLACE("replace(K, V)", UPDATES_KEY),
  REPLACE_IF_EQUAL("replace(K, X, V)", UPDATES_KEY),
  COMPUTE_IF_ABSENT("computeIfAbsent(K, V)", UPDATES_KEY),
  COMPUTE_IF_PRESENT("computeIfPresent(K, V)", UPDATES_KEY),
  COMPUTE("compute(K, V)", UPDATES_KEY),
  COMPUTE_NULL("compute(K, (k, v) -> null)", UPDATES_KEY),
  MERGE("merge(K, V, sum)", UPDATES_KEY),
  SIZE("size()", COUNTS),
  IS_EMPTY("isEmpty()", UNJUDGED),
  ENTRIES("entrySet().iterator()", SHOWS_KEYS),
  CLEAR("clear()", UPDATES_EACH),
  PUT_ALL("putAll(Map.of(K, V, L, V))", UPDATES_EACH),
  REPLACE_ALL("replaceAll((k, v) -> v + V)", UPDATES_EACH),
  CONTAINS_VALUE("containsValue(X)", FINDS),
  FOR_EACH("forEach(...)", SHOWS_KEYS),
  ENTRY_STREAM("entrySet().stream()", SHOWS_KEYS),
  ENTRY_ARRAY("entrySet().toArray()", SHOWS_KEYS),
  ENTRIES_CONTAIN("entrySet().contains(Map.entry(K, X))", FINDS),
  ENTRIES_REMOVE("entrySet().remove(Map.entry(K, X))", UPDATES_EACH),
  ENTRIES_REMOVE_IF("entrySet().removeIf(e -> e.getValue() == X)", UPDATES_EACH),
  KEYS("keySet().iterator()", SHOWS_KEYS),
  KEY_STREAM("keySet().stream()", SHOWS_KEYS),
  KEY_ARRAY("keySet().toArray()", SHOWS_KEYS),
  KEYS_CONTAIN("keySet().contains(K)", FINDS),
  KEYS_REMOVE("keySet().remove(K)", UPDATES_EACH),
  KEYS_REMOVE_IF("keySet().removeIf(k -> k == K)", UPDATES_EACH),
  KEYS_REMOVE_AT("keySet().iterator().remove() at K", UPDATES_EACH),
  VALUES("values().iterator()", SHOWS_VALUES),
  VALUE_STREAM("values().stream()", SHOWS_VALUES),
  VALUE_ARRAY("values().toArray()", SHOWS_VALUES),
  VALUES_REMOVE_IF("values().removeIf(v -> v == X)", UPDATES_EACH);

  @SuppressWarnings("ImmutableEnumChecker") // It never changes.
  private final Form form;

  private final Reach reach;

  MapOp(String form, Reach reach) {
    this.form = Form.of(form);
    this.reach = reach;
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public Reach reach() {
    return reach;
  }

  @Override
  public Class<?> owner() {
    return Map.class;
  }

  @Override
  public @Nullable Object performOnModel(NavigableMap<Object, Object> model, BoundCall call) {
    return perform(model, call);
  }

  @Override
  @SuppressWarnings("unchecked") // A key or a value of another type than was given shows.
  public @Nullable Object perform(Object target, BoundCall call) {
    Map<Object, Object> map =
        (Map<Object, Object>) (target instanceof LongMaps.Target longMap ? longMap.map() : target);
    return reach.isOnOneKey() ? onOneKey(map, call) : onAll(map, call);
  }

  @SuppressWarnings("NullAway") // A function of compute may return null.
  private @Nullable Object onOneKey(Map<Object, Object> map, BoundCall call) {
    Object key = call.argument(0);
    Object last = call.argument(form.holes.length() - 1);
    return switch (this) {
      case GET -> map.get(key);
      case PUT -> map.put(key, last);
      case PUT_IF_ABSENT -> map.putIfAbsent(key, last);
      case REMOVE -> map.remove(key);
      case CONTAINS_KEY -> map.containsKey(key);
      case GET_OR_DEFAULT -> map.getOrDefault(key, last);
      case REMOVE_IF_EQUAL -> map.remove(key, last);
      case REPLACE -> map.replace(key, last);
      case REPLACE_IF_EQUAL -> map.replace(key, call.argument(1), last);
      case COMPUTE_IF_ABSENT -> map.computeIfAbsent(key, k -> last);
      case COMPUTE_IF_PRESENT -> map.computeIfPresent(key, (k, old) -> sum(old, last));
      case COMPUTE -> map.compute(key, (k, old) -> old == null ? last : sum(old, last));
      case COMPUTE_NULL -> map.compute(key, (k, old) -> null);
      case MERGE -> map.merge(key, last, MapOp::sum);
      default -> throw new IllegalStateException(name());
    };
  }

  private @Nullable Object onAll(Map<Object, Object> map, BoundCall call) {
    return switch (this) {
      case SIZE -> (Object) (long) map.size();
      case IS_EMPTY -> map.isEmpty();
      case CONTAINS_VALUE -> map.containsValue(call.argument(0));
      case ENTRIES, KEYS, VALUES -> Seen.byIteratorOf(view(map));
      case ENTRY_STREAM, KEY_STREAM, VALUE_STREAM -> Seen.byStreamOf(view(map));
      case ENTRY_ARRAY, KEY_ARRAY, VALUE_ARRAY -> Seen.byArrayOf(view(map));
      case ENTRIES_CONTAIN -> view(map).contains(Seen.pair(call.argument(0), call.argument(1)));
      case ENTRIES_REMOVE -> view(map).remove(Seen.pair(call.argument(0), call.argument(1)));
      case KEYS_CONTAIN -> view(map).contains(call.argument(0));
      case KEYS_REMOVE -> view(map).remove(call.argument(0));
      case KEYS_REMOVE_AT -> Seen.removeAt(view(map), call.argument(0));
      case KEYS_REMOVE_IF, VALUES_REMOVE_IF -> view(map).removeIf(call.argument(0)::equals);
      case ENTRIES_REMOVE_IF ->
          watched(map.entrySet()).removeIf(entry -> call.argument(0).equals(entry.getValue()));
      case FOR_EACH -> {
        Seen seen = new Seen();
        map.forEach((key, value) -> seen.accept(Seen.pair(key, value)));
        yield seen;
      }
      default -> {
        updateAll(map, call);
        yield Ending.NOTHING;
      }
    };
  }

  private void updateAll(Map<Object, Object> map, BoundCall call) {
    switch (this) {
      case CLEAR -> map.clear();
      case REPLACE_ALL -> map.replaceAll((key, old) -> sum(old, call.argument(0)));
      case PUT_ALL -> {
        Map<Object, Object> entries = new LinkedHashMap<>();
        entries.put(call.argument(0), call.argument(1));
        entries.put(call.argument(2), call.argument(3));
        map.putAll(entries);
      }
      default -> throw new IllegalStateException(name());
    }
  }

  private Collection<?> view(Map<Object, Object> map) {
    return watched(
        switch (form.first()) {
          case "entrySet" -> map.entrySet();
          case "keySet" -> map.keySet();
          default -> map.values();
        });
  }

  private static Object sum(Object old, Object more) {
    if (more instanceof String text) {
      return ((String) old).concat(text);
    }
    return more instanceof Long number
        ? (Object) ((Long) old + number)
        : (Object) ((Integer) old + (Integer) more);
  }
}
