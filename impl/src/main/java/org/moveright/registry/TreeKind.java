package org.moveright.registry;

import org.moveright.core.InspectableMap;

/**
 * One tree.
 *
 * @param name what users call it
 * @param protocol the protocol that it follows, which is a folder of {@code spec/}
 * @param standard makes it with tuned defaults
 * @param tiny makes the same code with its smallest nodes, so that a few keys restructure it
 */
public record TreeKind(String name, String protocol, Factory standard, Factory tiny) {
  /** Makes empty trees. Given the same calls, they all behave alike. */
  @FunctionalInterface
  public interface Factory {
    /** Returns an empty tree. */
    <V> InspectableMap<V> create();
  }
}
