package org.moveright.traces.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.history.Invocation;
import org.moveright.tla.value.Value;

/**
 * The {@code Calls} of {@code AtomicMap.tla}, as {@link Invocation}s with the spec's names. The
 * first argument is the key, and the others are strings.
 */
public final class SpecCalls {
  /** The caller's steps, which have no statement in a tree. */
  static final String CALL = "Call";

  static final String RETURN = "Return";

  private SpecCalls() {}

  static Invocation of(String name, long key, List<String> values) {
    return Invocation.of(name, Stream.concat(Stream.of(key), values.stream()).toArray());
  }

  /** Returns the key that a call is on. */
  public static long key(Invocation call) {
    return (Long) call.arguments().get(0);
  }

  static Invocation fromSpec(Value call) {
    List<Value> parts = call.parts();
    return of(
        parts.get(0).bare(),
        Long.parseLong(parts.get(1).bare()),
        parts.stream().skip(2).map(Value::bare).toList());
  }

  /** Returns a call as the spec has it. */
  public static Value toSpec(Invocation call) {
    List<Value> parts = new ArrayList<>(List.of(Value.string(call.method())));
    for (Object argument : call.arguments()) {
      parts.add(
          argument instanceof String text ? Value.string(text) : new Value.Atom("" + argument));
    }
    return new Value.Tuple(parts);
  }

  /**
   * Returns each thread's calls as a spec's {@code todo} has them: for each, the set to choose it
   * from.
   */
  public static <C> Value todo(Map<String, List<C>> calls, Function<C, Value> inSpec) {
    Map<String, Value> byThread = new TreeMap<>();
    for (String thread : MapScenarios.THREADS) {
      byThread.put(
          thread,
          new Value.Tuple(
              calls.getOrDefault(thread, List.of()).stream()
                  .<Value>map(call -> new Value.SetOf(List.of(inSpec.apply(call))))
                  .toList()));
    }
    return Value.record(byThread);
  }

  /** Returns the call under the name that {@link MapModel} has for it. */
  static Invocation inModel(Invocation call) {
    return List.of("removeIf", "replace").contains(call.method())
        ? Invocation.of("exchange", call.arguments().toArray())
        : call;
  }

  /** Makes the call, and returns the value that the key had. */
  public static @Nullable String make(Invocation call, ConcurrentLongMap<String> tree) {
    // Equal values are one object, since the trees' primitive compares by identity.
    return make(call, tree, 0, String::intern);
  }

  /** Makes the call on a map whose keys are so much greater, and whose values are these. */
  public static <V> @Nullable V make(
      Invocation call, ConcurrentLongMap<V> tree, long offset, Function<String, V> values) {
    long key = key(call) + offset;
    IntFunction<V> value = index -> values.apply((String) call.arguments().get(index));
    return switch (call.method()) {
      case "get" -> tree.get(key);
      case "put" -> tree.put(key, value.apply(1));
      case "putIfAbsent" -> tree.putIfAbsent(key, value.apply(1));
      case "remove" -> tree.remove(key);
      case "removeIf" -> exchange(tree, key, value.apply(1), null);
      case "replace" -> exchange(tree, key, value.apply(1), value.apply(2));
      default -> throw new IllegalArgumentException(call.toString());
    };
  }

  /** The public methods are a get and then this, which the spec has as two calls. */
  @SuppressWarnings("unchecked") // It returns one of the tree's values.
  private static <V> @Nullable V exchange(
      ConcurrentLongMap<V> tree, long key, V expected, @Nullable V value) {
    return (V) PrivateMethods.call(tree, "exchange", key, expected, value);
  }
}
