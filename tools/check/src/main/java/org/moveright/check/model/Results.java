package org.moveright.check.model;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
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

  /** In place of an object that cannot be compared. */
  static final String OPAQUE = "an object with no equals";

  private static final int DEEPEST = 4;

  private Results() {}

  /** Copies what an array or a collection holds, as the call returns. This may be watched. */
  static @Nullable Object fixed(@Nullable Object result) {
    return fixed(result, DEEPEST);
  }

  private static @Nullable Object fixed(@Nullable Object result, int depth) {
    Seen seen = new Seen();
    if (result == null || depth == 0) {
      return result;
    } else if (result instanceof Map<?, ?> map) {
      return new Contents(
          Seen.byIteratorOf(Seen.watched(map).entrySet()), map instanceof SortedMap);
    } else if (result instanceof Collection<?> all) {
      for (Iterator<?> each = Seen.watched(Seen.watched(all).iterator()); each.hasNext(); ) {
        seen.accept(fixed(each.next(), depth - 1));
      }
      return new Contents(
          seen, all instanceof List || all instanceof SortedSet || all instanceof Deque);
    } else if (result.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(result); i++) {
        seen.accept(fixed(Array.get(result, i), depth - 1));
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
      return contents.seen.list(contents.ordered, Results::settled);
    }
    return plain(result);
  }

  /** An object with no {@code equals} of its own tells no more than that it is there. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      // A model's int is as good as the subject's long.
      return ((Number) value).longValue();
    } else if (value == null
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
    if (!overrides(value, "equals", 1)) {
      return OPAQUE;
    }
    return overrides(value, "toString", 0)
        ? Subject.outsideARun("a result's toString", value::toString)
        : fieldsOf(value);
  }

  private static String fieldsOf(Object value) {
    StringJoiner text = new StringJoiner(", ", value.getClass().getSimpleName() + "[", "]");
    for (Field field : value.getClass().getDeclaredFields()) {
      try {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          Object part = field.get(value);
          text.add(field.getName() + "=" + Event.show(part));
        }
      } catch (IllegalAccessException e) {
        throw new LinkageError(field.getName(), e);
      }
    }
    return text.toString();
  }

  private static boolean overrides(Object value, String name, int arity) {
    return Methods.named(value.getClass(), name, arity)
        .anyMatch(method -> method.getDeclaringClass() != Object.class);
  }
}
