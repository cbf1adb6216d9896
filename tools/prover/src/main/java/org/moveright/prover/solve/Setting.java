package org.moveright.prover.solve;

import java.util.List;
import java.util.stream.Stream;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.system.Conjunct;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Term;

/**
 * What the questions of one induction have in common.
 *
 * @param problem the spec
 * @param request the limits on time
 * @param assumed what is known of the constants
 * @param before what holds before a step
 */
public record Setting(
    Problem problem, ProofRequest request, List<Term> assumed, List<Conjunct> before) {
  /** Returns the formulas that hold before a step. */
  public List<Term> facts() {
    return parts(before).toList();
  }

  /** Returns this with more that holds before a step. */
  public Setting holding(List<Conjunct> more) {
    return new Setting(
        problem, request, assumed, Stream.concat(before.stream(), more.stream()).toList());
  }

  /** Returns this with more that is known of the constants. */
  public Setting assuming(List<Conjunct> more) {
    return new Setting(
        problem, request, Stream.concat(assumed.stream(), parts(more)).toList(), before);
  }

  private static Stream<Term> parts(List<Conjunct> conjuncts) {
    return conjuncts.stream().flatMap(conjunct -> conjunct.parts().stream());
  }
}
