package org.moveright.crashes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.history.Invocation;
import org.moveright.history.MapModel;

/**
 * One call on one key. A value that may be absent is an {@link OptionalLong}.
 *
 * @param number tells it from an equal call
 * @param expected what a conditional call must find
 * @param value what it stores, if it stores
 */
record StoreCall(int number, Operation operation, long key, long expected, long value)
    implements Invocation {
  static final OptionalLong ABSENT = OptionalLong.empty();

  enum Operation {
    GET,
    /** Of this key alone, so that it takes the way of the range queries. */
    SCAN,
    PUT,
    PUT_IF_ABSENT,
    REPLACE,
    REMOVE,
    REMOVE_IF_EQUAL
  }

  /** Makes the call. A conditional one answers with what it expected, or else with nothing. */
  OptionalLong runOn(ConcurrentLongMap<Long> map) {
    return switch (operation) {
      case GET -> optional(map.get(key));
      case SCAN -> optional(entries(map, key, key).get(key));
      case PUT -> optional(map.put(key, value));
      case PUT_IF_ABSENT -> optional(map.putIfAbsent(key, value));
      case REPLACE -> optional(map.replace(key, expected, value) ? expected : null);
      case REMOVE -> optional(map.remove(key));
      case REMOVE_IF_EQUAL -> optional(map.remove(key, expected) ? expected : null);
    };
  }

  @Override
  public String method() {
    return switch (operation) {
      case GET -> "get";
      case SCAN -> "scan";
      case PUT -> "put";
      case PUT_IF_ABSENT -> "putIfAbsent";
      case REPLACE -> "replace";
      case REMOVE, REMOVE_IF_EQUAL -> "remove";
    };
  }

  @Override
  public List<Object> arguments() {
    return switch (operation) {
      case GET, REMOVE -> List.of(key);
      case SCAN -> List.of(key, key);
      case PUT, PUT_IF_ABSENT -> List.of(key, value);
      case REPLACE -> List.of(key, expected, value);
      case REMOVE_IF_EQUAL -> List.of(key, expected);
    };
  }

  /** Returns what the key holds after this call, if it held that before. */
  OptionalLong after(OptionalLong before) {
    NavigableMap<Long, Object> map = new TreeMap<>();
    before.ifPresent(held -> map.put(key, held));
    MapModel.INSTANCE.perform(this, map);
    return optional((Long) map.get(key));
  }

  /** Returns what {@link #runOn} must then answer. */
  OptionalLong answer(OptionalLong before) {
    return isConditional() && !matches(before) ? ABSENT : before;
  }

  private boolean matches(OptionalLong found) {
    return found.equals(OptionalLong.of(expected));
  }

  boolean onlyReads() {
    return operation == Operation.GET || operation == Operation.SCAN;
  }

  private boolean isConditional() {
    return operation == Operation.REPLACE || operation == Operation.REMOVE_IF_EQUAL;
  }

  /** Gives an answer as the caller saw it. */
  String answerText(OptionalLong answer) {
    return isConditional() ? Boolean.toString(answer.isPresent()) : text(answer);
  }

  static String text(OptionalLong value) {
    return value.isPresent() ? Long.toString(value.getAsLong()) : "nothing";
  }

  static OptionalLong optional(@Nullable Long value) {
    return value == null ? ABSENT : OptionalLong.of(value);
  }

  static Map<Long, Long> entries(ConcurrentLongMap<Long> map, long first, long last) {
    Map<Long, Long> entries = new HashMap<>();
    map.scan(
        first,
        last,
        (key, value) -> {
          if (entries.put(key, value) != null) {
            throw new AssertionError("a scan gave key " + key + " twice");
          }
          return true;
        });
    return entries;
  }

  @Override
  public String toString() {
    return Invocation.text(this);
  }
}
