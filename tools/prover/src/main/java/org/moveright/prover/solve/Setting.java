package org.moveright.prover.solve;

import java.util.List;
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
    Problem problem, ProofRequest request, List<Term> assumed, List<Conjunct> before) {}
