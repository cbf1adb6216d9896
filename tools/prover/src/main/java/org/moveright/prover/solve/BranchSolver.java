package org.moveright.prover.solve;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.Counterexample;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.Size;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.solve.Z3Run.Style;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Term;

/** Decides questions about one branch of an action, by turns in the two encodings. */
public final class BranchSolver {
  /** Whether there is a step of the kind that was asked for. */
  public sealed interface Answer {}

  /** There is none, at any size. */
  public record None() implements Answer {}

  /** There is one. It is described only if a goal was given for it to break. */
  public record Found(@Nullable Counterexample example) implements Answer {}

  public record Unknown(String reason) implements Answer {}

  private record Attempt(Size size, int effort, Style style) {}

  private static final int QUICK = 400_000;
  private static final int PATIENT = 5_000_000;
  private static final int EXAMPLE = 30_000_000;

  /** Up to this size, an example that needs odd constants gives way to one that does not. */
  private static final int NATURAL_SIZE = 3;

  private static final List<Attempt> LATER =
      List.of(
          new Attempt(Size.ANY, 3 * QUICK, Style.SHALLOW),
          new Attempt(Size.ANY, 3 * QUICK, Style.BY_MODELS),
          small(4),
          new Attempt(Size.ANY, PATIENT, Style.USUAL),
          new Attempt(new Size(2, false), PATIENT, Style.USUAL),
          small(6),
          new Attempt(Size.ANY, PATIENT, Style.SHALLOW),
          new Attempt(Size.ANY, PATIENT, Style.BY_MODELS),
          small(8),
          small(12),
          new Attempt(Size.ANY, 0, Style.USUAL),
          small(20),
          small(40));

  private final Context z3;
  private final Universe universe;
  private final Problem problem;
  private final Action action;
  private final Branch branch;
  private final ProofRequest request;
  private final Map<Size, EncodedStep> steps = new HashMap<>();
  private Instant deadline = Instant.MIN;

  public BranchSolver(
      Context z3,
      Universe universe,
      Problem problem,
      Action action,
      Branch branch,
      ProofRequest request) {
    this.request = request;
    this.z3 = z3;
    this.universe = universe;
    this.problem = problem;
    this.action = action;
    this.branch = branch;
  }

  private static Attempt small(int members) {
    return new Attempt(Size.upTo(members), EXAMPLE, Style.USUAL);
  }

  /** Looks for any step at all. */
  public Answer forStep() {
    return decide(
        null, List.of(small(2), new Attempt(Size.ANY, QUICK, Style.USUAL), small(1), small(3)));
  }

  /** Looks for a step after which a formula is false. */
  public Answer forStepBreaking(Term goal) {
    return decide(
        goal, List.of(new Attempt(Size.ANY, QUICK, Style.USUAL), small(1), small(2), small(3)));
  }

  private Answer decide(@Nullable Term goal, List<Attempt> first) {
    deadline = Collections.min(List.of(request.deadline(), Instant.now().plus(request.timeout())));
    List<Attempt> plan = new ArrayList<>(first);
    plan.addAll(LATER);
    Found odd = null;
    boolean proofIsHopeless = false;
    boolean sizeMatters = true;
    for (Attempt attempt : plan) {
      Size size = attempt.size();
      if (odd != null && (!size.isSmall() || size.members() > NATURAL_SIZE)) {
        break;
      } else if (size.isSmall() ? !sizeMatters : proofIsHopeless) {
        continue;
      }
      try {
        EncodedStep step = step(size);
        List<BoolExpr> facts = new ArrayList<>(step.hypotheses);
        if (goal != null) {
          BoolExpr after = step.translator.truth(goal.primed());
          if (!size.isSmall() && (after.isTrue() || facts.contains(after))) {
            return new None();
          }
          facts.add(step.encoding.logic.not(after));
        }
        try (Z3Run run = new Z3Run(attempt.effort(), attempt.style(), deadline)) {
          Example example = size.isSmall() ? new Example(problem, action, branch, step, run) : null;
          run.add(facts);
          run.add(step.encoding.logic.axioms);
          Status status = example == null ? run.check() : example.find();
          if (example == null) {
            if (status == Status.UNSATISFIABLE) {
              return new None();
            }
            proofIsHopeless = status == Status.SATISFIABLE;
          } else if (status == Status.SATISFIABLE) {
            Found found = new Found(goal == null ? null : example.describe(deadline));
            if (!example.needsOddConstants()) {
              return found;
            }
            odd = odd == null ? found : odd;
          } else {
            sizeMatters =
                status == Status.UNKNOWN || !size.limitsRanges() || step.encoding.wasLimited();
          }
        }
      } catch (Encoding.AbandonedException e) {
        steps.remove(size);
      }
    }
    if (odd != null) {
      return odd;
    }
    return new Unknown(
        Instant.now().isAfter(deadline)
            ? "Z3 ran out of time (%s)"
                .formatted(deadline.equals(request.deadline()) ? "--time-limit" : "--timeout")
            : "Z3 answered 'unknown': it found no proof, and no small example");
  }

  private EncodedStep step(Size size) {
    if (Instant.now().isAfter(deadline)) {
      throw new Encoding.AbandonedException();
    }
    return steps.computeIfAbsent(
        size,
        key ->
            new EncodedStep(
                new Encoding(z3, universe, size, () -> deadline),
                problem.assumptions,
                action.isInitial() ? List.of() : problem.invariant(),
                branch));
  }
}
