package org.moveright.traces.roles;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.history.Invocation;
import org.moveright.tla.value.Value;

/**
 * One call of a spec, and the way in which the Java makes it.
 *
 * @param text what it does, for people
 * @param key the key whose path it takes
 * @param inSpec the call as the spec has it
 * @param readied prepares it on a tree at rest, and gives what makes it and returns its answer
 * @param <T> the type of the tree
 */
public record TracedCall<T>(
    String text, long key, Value inSpec, Function<T, Supplier<@Nullable Object>> readied) {

  /** Returns a call of {@code AtomicMap.tla}, which is made by the method of its name. */
  public static <T extends ConcurrentLongMap<String>> TracedCall<T> of(Invocation call) {
    return new TracedCall<>(
        Invocation.text(call), keyOf(call), toSpec(call), tree -> () -> make(call, tree));
  }

  /** Returns a scan's reading of one leaf, which the spec has as a get of this key. */
  public static <T> TracedCall<T> scanning(
      long key, Function<T, Supplier<@Nullable Object>> readied) {
    return new TracedCall<>("scan(" + key + ")", key, toSpec(Invocation.of("get", key)), readied);
  }

  /** Returns the key of a call of {@code AtomicMap.tla}. */
  public static long keyOf(Invocation call) {
    return (Long) call.arguments().get(0);
  }

  /** Returns the same call, made on this view of the tree. */
  public TracedCall<T> through(UnaryOperator<T> view) {
    return new TracedCall<>(text, key, inSpec, readied.compose(view));
  }

  /** Makes it on a tree that no other thread uses. */
  void makeOn(T tree) {
    var unused = readied.apply(tree).get();
  }

  @Override
  public String toString() {
    return text;
  }

  private static Value toSpec(Invocation call) {
    return new Value.Tuple(
        Stream.concat(Stream.of(call.method()), call.arguments().stream())
            .<Value>map(
                part ->
                    part instanceof String name ? Value.string(name) : new Value.Atom("" + part))
            .toList());
  }

  private static @Nullable Object make(Invocation call, ConcurrentLongMap<String> tree) {
    long key = keyOf(call);
    List<Object> given = call.arguments();
    return switch (call.method()) {
      case "get" -> tree.get(key);
      case "put" -> tree.put(key, (String) given.get(1));
      case "putIfAbsent" -> tree.putIfAbsent(key, (String) given.get(1));
      case "remove" -> tree.remove(key);
      case "removeIf" -> PrivateMethods.call(tree, "exchange", key, given.get(1), null);
      case "replace" -> PrivateMethods.call(tree, "exchange", given.toArray());
      default -> throw new IllegalArgumentException(call.toString());
    };
  }
}
