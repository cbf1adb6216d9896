package org.moveright.registry;

import org.moveright.store.AbstractStore.Opener;

/**
 * One durable store. Either opener recovers any file of its kind, whose sizes are in its header.
 *
 * @param name what users call it
 * @param protocol the protocol that it follows, which is a folder of {@code spec/}
 * @param standard opens it with tuned defaults
 * @param tiny opens the same code with its smallest nodes, and with nothing in the background
 */
public record StoreKind(String name, String protocol, Opener<?> standard, Opener<?> tiny) {}
