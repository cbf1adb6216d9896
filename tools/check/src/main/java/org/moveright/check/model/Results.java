package org.moveright.check.model;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.moveright.check.contract.Caught;
import org.moveright.check.contract.Seen;
import org.moveright.check.subject.Methods;
import org.moveright.check.subject.Subject;
import org.moveright.history.Ending;
import org.moveright.history.Event;

/** Makes the results of any method fit to be compared. */
final class Results {
  /** What a collection held, in its order if it has one. */
  private record Contents(Seen seen, boolean ordered) {}

  private Results() {}

  /** Copies what an array or a collection holds, as the call returns. This may be watched. */
  static @Nullable Object fixed(@Nullable Object result) {
    if (result instanceof Map<?, ?> map) {
      return new Contents(
          Seen.byIteratorOf(Seen.watched(map).entrySet()), map instanceof SortedMap);
    } else if (result instanceof Collection<?> all) {
      return new Contents(Seen.byIteratorOf(all), all instanceof List || all instanceof SortedSet);
    } else if (result != null && result.getClass().isArray()) {
      Seen seen = new Seen();
      for (int i = 0; i < Array.getLength(result); i++) {
        seen.accept(Array.get(result, i));
      }
      return new Contents(seen, true);
    }
    return Seen.fixed(result);
  }

  /** Returns a result as plain values, lists of them, or words. */
  static @Nullable Object settled(@Nullable Object result) {
    if (result instanceof Caught thrown) {
      return Ending.threw(thrown.exception().getClass());
    } else if (result instanceof Contents contents) {
      return contents.seen.list(contents.ordered, Results::plain);
    }
    return plain(result);
  }

  /** An object with no {@code equals} of its own tells no more than that it is there. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null
        || Event.isPlain(value)
        || value instanceof Ending
        || value instanceof Throwable) {
      return value;
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Seen.pair(plain(entry.getKey()), plain(entry.getValue()));
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(inner -> "Optional[" + plain(inner) + "]").orElse("Optional.empty");
    }
    return overrides(value, "equals", 1) && overrides(value, "toString", 0)
        ? Subject.outsideARun("a result's toString", value::toString)
        : "an object";
  }

  private static boolean overrides(Object value, String name, int arity) {
    return Methods.named(value.getClass(), name, arity)
        .anyMatch(method -> method.getDeclaringClass() != Object.class);
  }
}
