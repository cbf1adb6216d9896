package org.moveright.jqwik;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.LongEntry;

/**
 * One call of {@link ConcurrentLongMap}, which can be made on a tree and on the model.
 *
 * @param method the method
 * @param key its key, or the first of a scan
 * @param last the last key of a scan
 * @param choice picks the values, and after how many entries a scan's visitor stops
 */
record Call(Method method, long key, long last, int choice) {
  /** jqwik shrinks towards the first. */
  enum Method {
    PUT,
    REMOVE,
    GET,
    PUT_IF_ABSENT,
    REMOVE_IF_EQUAL,
    REPLACE,
    SIZE,
    CEILING,
    FLOOR,
    SCAN
  }

  static Call of(Method method, long key) {
    return new Call(method, key, Long.MAX_VALUE, 0);
  }

  boolean updates() {
    return switch (method) {
      case PUT, REMOVE, PUT_IF_ABSENT, REMOVE_IF_EQUAL, REPLACE -> true;
      case GET, SIZE, CEILING, FLOOR, SCAN -> false;
    };
  }

  /** A value names its key, so that another key's is noticed. Each is a new object. */
  private String value() {
    return key + (choice % 2 == 0 ? "a" : "b");
  }

  private String expected() {
    return key + (choice / 2 % 2 == 0 ? "a" : "b");
  }

  private int limit() {
    return choice == 0 ? Integer.MAX_VALUE : choice;
  }

  @Nullable Object on(ConcurrentLongMap<String> tree) {
    return switch (method) {
      case PUT -> tree.put(key, value());
      case REMOVE -> tree.remove(key);
      case GET -> tree.get(key);
      case PUT_IF_ABSENT -> tree.putIfAbsent(key, value());
      case REMOVE_IF_EQUAL -> tree.remove(key, expected());
      case REPLACE -> tree.replace(key, expected(), value());
      case SIZE -> tree.size();
      case CEILING -> plain(tree.ceiling(key));
      case FLOOR -> plain(tree.floor(key));
      case SCAN -> {
        List<Map.Entry<Long, String>> seen = new ArrayList<>();
        tree.scan(key, last, (k, v) -> seen.add(Map.entry(k, v)) && seen.size() < limit());
        yield seen;
      }
    };
  }

  @Nullable Object onModel(NavigableMap<Long, String> model) {
    return switch (method) {
      case PUT -> model.put(key, value());
      case REMOVE -> model.remove(key);
      case GET -> model.get(key);
      case PUT_IF_ABSENT -> model.putIfAbsent(key, value());
      case REMOVE_IF_EQUAL -> model.remove(key, expected());
      case REPLACE -> model.replace(key, expected(), value());
      case SIZE -> Long.valueOf(model.size());
      case CEILING -> model.ceilingEntry(key);
      case FLOOR -> model.floorEntry(key);
      case SCAN ->
          key > last
              ? List.of()
              : model.subMap(key, true, last, true).entrySet().stream().limit(limit()).toList();
    };
  }

  private static Map.@Nullable Entry<Long, String> plain(@Nullable LongEntry<String> entry) {
    return entry == null ? null : Map.entry(entry.key(), entry.value());
  }

  @Override
  public String toString() {
    return switch (method) {
      case PUT -> "put(" + key + ", \"" + value() + "\")";
      case REMOVE -> "remove(" + key + ")";
      case GET -> "get(" + key + ")";
      case PUT_IF_ABSENT -> "putIfAbsent(" + key + ", \"" + value() + "\")";
      case REMOVE_IF_EQUAL -> "remove(" + key + ", \"" + expected() + "\")";
      case REPLACE -> "replace(" + key + ", \"" + expected() + "\", \"" + value() + "\")";
      case SIZE -> "size()";
      case CEILING -> "ceiling(" + key + ")";
      case FLOOR -> "floor(" + key + ")";
      case SCAN ->
          "scan(" + key + ", " + last + (choice == 0 ? ")" : ") stopping at entry " + choice);
    };
  }
}
