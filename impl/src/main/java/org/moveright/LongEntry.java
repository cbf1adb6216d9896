package org.moveright;

/**
 * A key with the value that it had when it was read.
 *
 * @param <V> the type of the value
 */
public record LongEntry<V>(long key, V value) {}
