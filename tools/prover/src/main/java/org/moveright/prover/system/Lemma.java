package org.moveright.prover.system;

import java.util.List;
import org.moveright.prover.term.Symbol;

/**
 * A predicate that is to be proved before the invariant, and only then assumed.
 *
 * @param name its name
 * @param definitions its name, after that of the type invariant if that is proved alongside it
 * @param conjuncts the conjuncts of those
 */
public record Lemma(String name, List<String> definitions, List<Conjunct> conjuncts) {
  /** Says whether it is about the constants alone, and so must follow from the ASSUMEs. */
  public boolean isConstant() {
    return conjuncts.stream()
        .flatMap(conjunct -> conjunct.parts().stream())
        .noneMatch(part -> part.mentions(Symbol.Kind.VARIABLE));
  }
}
