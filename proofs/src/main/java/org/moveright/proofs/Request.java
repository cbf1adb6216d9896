package org.moveright.proofs;

import java.nio.file.Path;
import java.time.Duration;

/**
 * What to prove.
 *
 * @param file the module
 * @param invariant the invariant's name
 * @param init the initial predicate's name, or empty for the usual one
 * @param next the next-state relation's name, or empty for the usual one
 * @param timeout how long each obligation may take
 */
public record Request(Path file, String invariant, String init, String next, Duration timeout) {}
