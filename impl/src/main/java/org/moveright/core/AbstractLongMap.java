package org.moveright.core;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jspecify.annotations.Nullable;
import org.moveright.view.NavigableView;

/**
 * Builds the five updates on one primitive, {@link #exchange}, and the map view on the rest.
 *
 * <p>The primitive compares by identity. A value's {@code equals} is called only here, between
 * primitives, so it never runs under a tree's lock and may throw, block or use the map.
 *
 * @param <V> the type of the values
 */
public abstract class AbstractLongMap<V> implements InspectableMap<V> {
  private static final Object ANY = new Object();

  /**
   * What a store expects. Its values are words of a file, and have no identity.
   *
   * @param value matches any equal one
   */
  public record Word(Long value) {}

  /** For subclasses. */
  protected AbstractLongMap() {}

  /**
   * At one instant, reads the key's value and, if {@link #changes} says so, stores {@code value}.
   *
   * @param expected to be passed to {@link #changes}
   * @param value the new value, or null to remove the key
   * @return the value that was read, or null if the key was absent
   */
  protected abstract @Nullable V exchange(long key, @Nullable Object expected, @Nullable V value);

  /** Says whether an {@link #exchange} that has read {@code current} has anything to store. */
  public static boolean changes(
      @Nullable Object expected, @Nullable Object current, @Nullable Object value) {
    boolean matches =
        expected == ANY
            || expected == current
            || (expected instanceof Word word && word.value.equals(current));
    return matches && (current != null || value != null);
  }

  /** Says whether an {@link #exchange} stores its value whatever it reads. */
  protected static boolean isPut(@Nullable Object expected, @Nullable Object value) {
    return expected == ANY && value != null;
  }

  /** Gives a stored value its type back. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only a V is ever stored.
  public static <V> @Nullable V asValue(@Nullable Object value) {
    return (V) value;
  }

  @Override
  public final @Nullable V put(long key, V value) {
    return exchange(key, ANY, requireNonNull(value, "value"));
  }

  @Override
  public final @Nullable V putIfAbsent(long key, V value) {
    return exchange(key, null, requireNonNull(value, "value"));
  }

  @Override
  public final @Nullable V remove(long key) {
    return exchange(key, ANY, null);
  }

  @Override
  public final boolean remove(long key, V expected) {
    return exchangeIfEqual(key, expected, null);
  }

  @Override
  public final boolean replace(long key, V expected, V value) {
    return exchangeIfEqual(key, expected, requireNonNull(value, "value"));
  }

  private boolean exchangeIfEqual(long key, V expected, @Nullable V value) {
    requireNonNull(expected, "expected");
    V current = get(key);
    while (current != null && Objects.equals(expected, current)) {
      V found = exchange(key, current, value);
      if (found == current) {
        return true;
      }
      current = found;
    }
    return false;
  }

  @Override
  public final ConcurrentNavigableMap<Long, V> asMap() {
    return NavigableView.of(this, this::exchange);
  }

  @Override
  public String toString() {
    return asMap().toString();
  }
}
