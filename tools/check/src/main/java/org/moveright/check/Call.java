package org.moveright.check;

import java.io.Serializable;
import java.util.List;
import org.moveright.check.keyed.MapOp;

/**
 * An operation with its arguments. It ignores those that it does not take.
 *
 * @param operation what is asked
 * @param key the key, or the first of a scan
 * @param expected the value on which a conditional update depends
 * @param value the value that is stored or added, or the last key of a scan
 */
public record Call(Operation operation, long key, long expected, long value)
    implements Calls, Serializable {
  /** Reads the key. */
  public static Call get(long key) {
    return new Call(Operation.GET, key, 0, 0);
  }

  /** Asks whether the key has a value. */
  public static Call containsKey(long key) {
    return new Call(Operation.CONTAINS_KEY, key, 0, 0);
  }

  /** Gives the key a value. */
  public static Call put(long key, long value) {
    return new Call(Operation.PUT, key, 0, value);
  }

  /** Gives the key a value if it has none. */
  public static Call putIfAbsent(long key, long value) {
    return new Call(Operation.PUT_IF_ABSENT, key, 0, value);
  }

  /** Removes the key. */
  public static Call remove(long key) {
    return new Call(Operation.REMOVE, key, 0, 0);
  }

  /** Removes the key if it has this value. */
  public static Call remove(long key, long expected) {
    return new Call(Operation.REMOVE_IF_EQUAL, key, expected, 0);
  }

  /** Gives the key a value if it has one. */
  public static Call replace(long key, long value) {
    return new Call(Operation.REPLACE, key, 0, value);
  }

  /** Gives the key a value if it has the expected one. */
  public static Call replace(long key, long expected, long value) {
    return new Call(Operation.REPLACE_IF_EQUAL, key, expected, value);
  }

  /** Computes this value if the key has none. */
  public static Call computeIfAbsent(long key, long value) {
    return new Call(Operation.COMPUTE_IF_ABSENT, key, 0, value);
  }

  /** Adds to the key's value if it has one. */
  public static Call computeIfPresent(long key, long value) {
    return new Call(Operation.COMPUTE_IF_PRESENT, key, 0, value);
  }

  /** Adds to the key's value, or to zero. */
  public static Call compute(long key, long value) {
    return new Call(Operation.COMPUTE, key, 0, value);
  }

  /** Merges a number into the key's value, by their sum. */
  public static Call merge(long key, long value) {
    return new Call(Operation.MERGE, key, 0, value);
  }

  /** Finds the entry at or above the key. */
  public static Call ceiling(long key) {
    return new Call(Operation.CEILING, key, 0, 0);
  }

  /** Finds the entry at or below the key. */
  public static Call floor(long key) {
    return new Call(Operation.FLOOR, key, 0, 0);
  }

  /** Counts the keys. */
  public static Call size() {
    return new Call(Operation.SIZE, 0, 0, 0);
  }

  /** Iterates over the entries. */
  public static Call entrySet() {
    return new Call(Operation.ENTRIES, 0, 0, 0);
  }

  /** Scans from the first key to the last. */
  public static Call scan(long first, long last) {
    return new Call(Operation.SCAN, first, 0, last);
  }

  @Override
  public List<Call> list() {
    return List.of(this);
  }

  private List<Object> arguments() {
    return switch (operation) {
      case SIZE, ENTRIES -> List.of();
      case GET, CONTAINS_KEY, REMOVE, CEILING, FLOOR -> List.of(key);
      case REMOVE_IF_EQUAL -> List.of(key, expected);
      case REPLACE_IF_EQUAL -> List.of(key, expected, value);
      default -> List.of(key, value);
    };
  }

  /** Returns the same call, as a {@link Race} has it. */
  MethodCall general() {
    return operation == Operation.ENTRIES
        ? MapOp.ENTRIES.call()
        : new MethodCall(operation.method, arguments());
  }

  @Override
  public String toString() {
    return new MethodCall(operation.method, arguments()).toString();
  }
}
