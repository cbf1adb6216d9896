package org.moveright.traces.roles;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.history.Invocation;
import org.moveright.tla.value.Value;
import org.moveright.traces.tie.SpecCalls;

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
        Invocation.text(call),
        SpecCalls.key(call),
        SpecCalls.toSpec(call),
        tree -> () -> SpecCalls.make(call, tree));
  }

  /** Returns a scan's reading of one leaf, which the spec has as a get of this key. */
  public static <T> TracedCall<T> scanning(
      long key, Function<T, Supplier<@Nullable Object>> readied) {
    return new TracedCall<>(
        "scan(" + key + ")", key, SpecCalls.toSpec(Invocation.of("get", key)), readied);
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
}
