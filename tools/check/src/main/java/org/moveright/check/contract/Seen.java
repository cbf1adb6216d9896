package org.moveright.check.contract;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.moveright.history.Ending;
import org.moveright.history.Event;
import org.moveright.interleave.steered.SteeredRunner;

/** What a traversal gave. It is none of the JDK's collections, whose steps might be watched. */
public final class Seen implements Consumer<@Nullable Object> {
  /** No scenario has a tenth as many. */
  private static final int MOST = 200_000;

  private static volatile boolean instrumented;

  private @Nullable Object[] items = new Object[8];
  private int count;

  /** Says that this JVM runs its threads under Lincheck. */
  public static void underLincheck() {
    instrumented = true;
  }

  /** Returns a view or an iterator, once calls on it would be watched. */
  public static <T> T watched(T view) {
    if (instrumented && view != null) {
      SteeredRunner.watch(view);
    }
    return view;
  }

  public static Seen by(Iterator<?> iterator) {
    Seen seen = new Seen();
    for (Iterator<?> each = watched(iterator); each.hasNext(); ) {
      seen.accept(each.next());
    }
    return seen;
  }

  public static Seen byIteratorOf(Iterable<?> view) {
    return by(watched(view).iterator());
  }

  /** It counts on no size, which a stream may take for exact. */
  public static Seen byStreamOf(Collection<?> view) {
    Seen seen = new Seen();
    watched(view).stream().forEach(seen);
    return seen;
  }

  public static Seen byArrayOf(Collection<?> view) {
    Seen seen = new Seen();
    for (Object item : watched(view).toArray()) {
      seen.accept(item);
    }
    return seen;
  }

  public static Seen byForEachOf(Iterable<?> view) {
    Seen seen = new Seen();
    watched(view).forEach(seen);
    return seen;
  }

  /** Removes what is equal to an item through an iterator, the first time that it comes. */
  public static Object removeAt(Iterable<?> view, Object item) {
    Iterator<?> each = watched(watched(view).iterator());
    for (int i = 0; i < MOST && each.hasNext(); i++) {
      if (item.equals(each.next())) {
        each.remove();
        break;
      }
    }
    return Ending.NOTHING;
  }

  /** Returns an entry as it is now, since the subject may change it. */
  public static @Nullable Object fixed(@Nullable Object item) {
    return item instanceof Map.Entry<?, ?> entry ? pair(entry.getKey(), entry.getValue()) : item;
  }

  public static Object pair(@Nullable Object key, @Nullable Object value) {
    return new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value);
  }

  @Override
  public void accept(@Nullable Object item) {
    if (count == MOST) {
      throw new IllegalStateException("The traversal does not end");
    } else if (count == items.length) {
      items = Arrays.copyOf(items, 2 * count);
    }
    items[count++] = fixed(item);
  }

  /** Returns the items in their order, or in one of its own if theirs means nothing. */
  public List<@Nullable Object> list(boolean ordered, UnaryOperator<@Nullable Object> plain) {
    List<@Nullable Object> all = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      all.add(plain.apply(items[i]));
    }
    if (!ordered) {
      all.sort(Seen::compare);
    }
    return all;
  }

  /** Puts words in place of an object whose {@code equals} would be the subject's code. */
  static @Nullable Object harmless(@Nullable Object result) {
    if (result instanceof AbstractMap.SimpleImmutableEntry<?, ?> entry) {
      return pair(harmless(entry.getKey()), harmless(entry.getValue()));
    }
    if (result == null || result instanceof Ending || result instanceof Throwable) {
      return result;
    }
    return Event.isPlain(result) ? result : "a " + result.getClass().getName();
  }

  private static int compare(@Nullable Object one, @Nullable Object other) {
    Object left = one instanceof Map.Entry<?, ?> entry ? entry.getKey() : one;
    Object right = other instanceof Map.Entry<?, ?> entry ? entry.getKey() : other;
    if (left instanceof Number x && right instanceof Number y) {
      return Long.compare(x.longValue(), y.longValue());
    }
    return left instanceof Number || right instanceof Number
        ? Boolean.compare(right instanceof Number, left instanceof Number)
        : Event.show(left).compareTo(Event.show(right));
  }
}
