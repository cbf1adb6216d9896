package org.moveright.prover;

import java.util.List;

/**
 * The system that a verdict is about.
 *
 * @param init the initial predicate
 * @param initFrom what chose it
 * @param next the next-state action
 * @param nextFrom what chose that
 * @param overrides what the configuration puts in place of definitions, as it is written there
 * @param axioms the AXIOMs that are assumed, each with its place
 * @param configured what is assumed of the constants because the configuration shows it, in phrases
 */
public record Premises(
    String init,
    String initFrom,
    String next,
    String nextFrom,
    List<String> overrides,
    List<String> axioms,
    List<String> configured) {
  /** Returns them in a sentence or two. */
  public String text() {
    return "The initial predicate is %s%s and the next-state action is %s, %sfrom %s%s.%s"
            .formatted(
                init,
                initFrom.equals(nextFrom) ? "" : ", from " + initFrom + ",",
                next,
                initFrom.equals(nextFrom) ? "both " : "",
                nextFrom,
                overrides.isEmpty() ? "" : ", with " + String.join(", ", overrides),
                axioms.isEmpty() ? "" : " It assumes " + String.join(", ", axioms) + ".")
        + configuredText();
  }

  /** Returns a space and a sentence on what is assumed from the configuration, or nothing. */
  public String configuredText() {
    return configured.isEmpty()
        ? ""
        : " From the .cfg it assumes that %s (--no-config does not)."
            .formatted(String.join("; ", configured));
  }
}
