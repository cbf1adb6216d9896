package org.moveright.prover;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.moveright.tla.user.ParsedSpec;

/**
 * What to prove.
 *
 * @param source the spec, and how to read it
 * @param invariant the invariant's name
 * @param init the initial predicate's name, or empty for the spec's own
 * @param next the next-state relation's name, or empty for the spec's own
 * @param timeout how long each question to Z3 may take
 * @param deadline when the whole run ends, or {@link Instant#MAX}
 * @param lemmas the names of predicates to prove first, in order, and then to assume
 */
public record ProofRequest(
    ParsedSpec.Source source,
    String invariant,
    String init,
    String next,
    Duration timeout,
    Instant deadline,
    List<String> lemmas) {
  /** Asks about a module, with the configuration beside it if there is one. */
  public ProofRequest(Path file, String invariant, String init, String next, Duration timeout) {
    this(
        new ParsedSpec.Source(file, null, true, true),
        invariant,
        init,
        next,
        timeout,
        Instant.MAX,
        List.of());
  }

  /** Asks the same about another invariant, in another module. */
  public ProofRequest about(ParsedSpec.Source other, String name) {
    return new ProofRequest(other, name, init, next, timeout, deadline, lemmas);
  }
}
