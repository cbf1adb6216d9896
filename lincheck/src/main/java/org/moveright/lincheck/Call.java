package org.moveright.lincheck;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;

/**
 * An operation with its arguments. It ignores those that it does not take.
 *
 * @param key the key, or the least key that a query covers
 * @param last the greatest key that a query covers
 * @param chore what a {@link Operation#CHORE} does. Its name is the value
 */
public record Call(
    Operation operation,
    long key,
    long last,
    String expected,
    String value,
    @Nullable Function<ConcurrentLongMap<String>, Object> chore) {
  /** A key's first value names the key, so a value that is read from the wrong place shows. */
  public static String firstValue(long key) {
    return "v" + key;
  }

  /** Puts the key's first value. */
  public static Call insert(long key) {
    return on(Operation.PUT, key, firstValue(key));
  }

  /** Reads the key. */
  public static Call get(long key) {
    return on(Operation.GET, key, "");
  }

  /** Removes the key, whatever its value. */
  public static Call remove(long key) {
    return on(Operation.REMOVE, key, "");
  }

  /** A conditional update expects the key's first value: an equal string, not the same one. */
  public static Call on(Operation operation, long key, String value) {
    return new Call(operation, key, key, firstValue(key), value, null);
  }

  /** Makes a query over a range, ends included. */
  public static Call over(Operation operation, long first, long last) {
    return new Call(operation, first, last, "", "", null);
  }

  /** Calls a method of one tree's own. It must return and change no entry, whatever its result. */
  public static Call chore(String name, Function<ConcurrentLongMap<String>, Object> method) {
    return new Call(Operation.CHORE, 0, 0, "", name, method);
  }

  static Call size() {
    return over(Operation.SIZE, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  static Call ceiling(long key) {
    return over(Operation.CEILING, key, Long.MAX_VALUE);
  }

  static Call floor(long key) {
    return over(Operation.FLOOR, Long.MIN_VALUE, key);
  }

  /** Returns what a map holds after these calls. */
  static TreeMap<Long, String> contentsAfter(List<Call> calls) {
    TreeMap<Long, String> contents = new TreeMap<>();
    calls.forEach(call -> call.applyTo(contents));
    return contents;
  }

  /** The sequential specification of the operations on one key. */
  @Nullable Object applyTo(Map<Long, String> model) {
    return switch (operation) {
      case GET -> model.get(key);
      case PUT -> model.put(key, value);
      case PUT_IF_ABSENT -> model.putIfAbsent(key, value);
      case REMOVE, POLL -> model.remove(key);
      case REPLACE_ANY -> model.replace(key, value);
      case REPLACE -> model.replace(key, expected, value);
      case REMOVE_IF_EQUAL -> model.remove(key, expected);
      case CHORE -> null;
      default -> throw new IllegalArgumentException(this + " is not linearizable");
    };
  }

  /** Makes the call for its effect alone. */
  public void makeOn(ConcurrentLongMap<String> map) {
    var unused = boundTo(map).get();
  }

  /**
   * Prepares the call, to be made once. A query of entries returns its {@link Sightings}.
   *
   * <p>The switch is done beforehand because it reads an array. Lincheck would pause threads there,
   * and calls would seem to overlap in a map that it does not control at all.
   */
  Supplier<@Nullable Object> boundTo(ConcurrentLongMap<String> map) {
    Sightings seen = new Sightings();
    return switch (operation) {
      case GET -> () -> map.get(key);
      case PUT -> () -> map.put(key, value);
      case PUT_IF_ABSENT -> () -> map.putIfAbsent(key, value);
      case REMOVE -> () -> map.remove(key);
      case REPLACE -> () -> map.replace(key, expected, value);
      case REMOVE_IF_EQUAL -> () -> map.remove(key, expected);
      case REPLACE_ANY -> () -> map.asMap().replace(key, value);
      case POLL -> () -> valueOf(range(map).pollFirstEntry());
      case SIZE -> map::size;
      case CEILING -> () -> seen.with(map.ceiling(key));
      case FLOOR -> () -> seen.with(map.floor(last));
      case ASCEND -> () -> iterate(range(map), seen);
      case DESCEND -> () -> iterate(range(map).descendingMap(), seen);
      case CHORE -> () -> requireNonNull(chore).apply(map);
      case SCAN ->
          () -> {
            map.scan(key, last, seen);
            return seen;
          };
    };
  }

  private NavigableMap<Long, String> range(ConcurrentLongMap<String> map) {
    return map.asMap().subMap(key, true, last, true);
  }

  private static @Nullable String valueOf(Map.@Nullable Entry<Long, String> entry) {
    return entry == null ? null : entry.getValue();
  }

  private static Sightings iterate(Map<Long, String> view, Sightings seen) {
    for (Map.Entry<Long, String> entry : view.entrySet()) {
      seen.visit(entry.getKey(), entry.getValue());
    }
    return seen;
  }

  @Override
  public String toString() {
    return switch (operation) {
      case GET, REMOVE, CEILING -> operation.label + "(" + key + ")";
      case PUT, PUT_IF_ABSENT -> operation.label + "(" + key + ", " + value + ")";
      case REPLACE -> "replace(" + key + ", " + expected + ", " + value + ")";
      case REMOVE_IF_EQUAL -> "remove(" + key + ", " + expected + ")";
      case REPLACE_ANY -> "asMap().replace(" + key + ", " + value + ")";
      case POLL -> "pollFirstEntry() from " + key + " to " + last;
      case SIZE -> "size()";
      case FLOOR -> "floor(" + last + ")";
      case CHORE -> value + "()";
      case SCAN -> "scan(" + key + ", " + last + ")";
      case ASCEND -> "iteration from " + key + " up to " + last;
      case DESCEND -> "iteration from " + last + " down to " + key;
    };
  }
}
