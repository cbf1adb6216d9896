package org.moveright;

/**
 * Receives the entries of a {@linkplain ConcurrentLongMap#scan scan}, with the keys unboxed.
 *
 * @param <V> the type of the values
 */
@FunctionalInterface
public interface EntryVisitor<V> {
  /** Takes one entry, and returns whether the scan should go on. */
  boolean visit(long key, V value);
}
