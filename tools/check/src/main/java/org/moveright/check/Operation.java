package org.moveright.check;

/** What a {@link Call} asks of a map. The functions of {@code compute} and its kin add a number. */
public enum Operation {
  /** {@code get(key)}. */
  GET("get"),
  /** {@code containsKey(key)}. */
  CONTAINS_KEY("containsKey"),
  /** {@code put(key, value)}. */
  PUT("put"),
  /** {@code putIfAbsent(key, value)}. */
  PUT_IF_ABSENT("putIfAbsent"),
  /** {@code remove(key)}. */
  REMOVE("remove"),
  /** {@code remove(key, expected)}. */
  REMOVE_IF_EQUAL("remove"),
  /** {@code replace(key, value)}. */
  REPLACE("replace"),
  /** {@code replace(key, expected, value)}. */
  REPLACE_IF_EQUAL("replace"),
  /** {@code computeIfAbsent(key, k -> value)}. */
  COMPUTE_IF_ABSENT("computeIfAbsent"),
  /** {@code computeIfPresent(key, (k, old) -> old + value)}. */
  COMPUTE_IF_PRESENT("computeIfPresent"),
  /** {@code compute(key, (k, old) -> old == null ? value : old + value)}. */
  COMPUTE("compute"),
  /** {@code merge(key, value, Long::sum)}. */
  MERGE("merge"),
  /** A {@code ConcurrentLongMap}'s scan, from the key to the value. It is weakly consistent. */
  SCAN("scan"),
  /** A {@code ConcurrentLongMap}'s {@code ceiling(key)}. It is weakly consistent. */
  CEILING("ceiling"),
  /** A {@code ConcurrentLongMap}'s {@code floor(key)}. It is weakly consistent. */
  FLOOR("floor"),
  /** {@code size()}. */
  SIZE("size"),
  /** A {@code ConcurrentMap}'s iteration over {@code entrySet()}. */
  ENTRIES("entrySet");

  final String method;

  Operation(String method) {
    this.method = method;
  }
}
