package org.moveright.check.keyed;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.moveright.check.MethodCall;

/** The basic calls of a map, or their like on a set, so that the same scenarios serve both. */
final class KeyedCalls {
  final boolean ofMaps;
  final KeyedOp reading;
  final KeyedOp writing;
  final KeyedOp removing;
  final KeyedOp counting;
  final KeyedOp iterating;

  /** Those that most races are made of. */
  final List<KeyedOp> basic;

  /** The nearest key below, and above. */
  final List<KeyedOp> neighbourQueries;

  KeyedCalls(boolean ofMaps, boolean scans) {
    this.ofMaps = ofMaps;
    reading = ofMaps ? MapOp.GET : SetOp.CONTAINS;
    writing = ofMaps ? MapOp.PUT : SetOp.ADD;
    removing = ofMaps ? MapOp.REMOVE : SetOp.REMOVE;
    counting = ofMaps ? MapOp.SIZE : SetOp.SIZE;
    iterating = scans ? LongMaps.Query.SCAN : ofMaps ? MapOp.ENTRIES : SetOp.ITERATOR;
    neighbourQueries =
        scans
            ? List.of(LongMaps.Query.FLOOR, LongMaps.Query.CEILING)
            : ofMaps
                ? List.of(SortedMapOp.FLOOR_ENTRY, SortedMapOp.CEILING_ENTRY)
                : List.of(SetOp.FLOOR, SetOp.CEILING);
    basic =
        ofMaps
            ? List.of(writing, MapOp.PUT_IF_ABSENT, removing, reading)
            : List.of(writing, removing, reading);
  }

  MethodCall get(long key) {
    return reading.call(key);
  }

  MethodCall put(long key, long value) {
    return ofMaps ? writing.call(key, value) : writing.call(key);
  }

  MethodCall insert(long key) {
    return put(key, key);
  }

  MethodCall overwrite(Object key) {
    return ofMaps ? writing.call(key, 0) : writing.call(key);
  }

  MethodCall remove(long key) {
    return removing.call(key);
  }

  MethodCall scanAll() {
    return iterating.with(Long.MIN_VALUE, Long.MAX_VALUE, 0, 0);
  }

  List<MethodCall> inserts(KeyOrders order, int count) {
    return order.first(count).stream().map(this::insert).toList();
  }

  List<MethodCall> removals(List<Long> keys) {
    return keys.stream().map(this::remove).toList();
  }

  boolean isAnInsert(MethodCall call) {
    return call.method().equals(writing.form().name);
  }

  /** Returns the keys that are left by inserts and removes, in order. */
  List<Long> keysAfter(List<MethodCall> calls) {
    Set<Long> keys = new TreeSet<>();
    for (MethodCall call : calls) {
      if (isAnInsert(call)) {
        keys.add(call.number(0));
      } else {
        keys.remove(call.number(0));
      }
    }
    return List.copyOf(keys);
  }
}
