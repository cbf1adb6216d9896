package org.moveright.prover.infer;

import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.moveright.prover.concrete.Explorer.Visit;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.concrete.Stepper;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.Size;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.solve.Z3Run;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Term;
import org.moveright.tla.tlc.Behaviour;

/**
 * Has Z3 confirm a sampled behaviour step by step, in the encoding whose models are all real. The
 * sampler only approximates a quantifier over {@code Nat}, so its word is not enough.
 */
final class Replay {
  private static final int EFFORT = 30_000_000;
  private static final Size SIZE = Size.upTo(12);

  private final Problem problem;
  private final Instant deadline;

  Replay(Problem problem, Instant deadline) {
    this.problem = problem;
    this.deadline = deadline;
  }

  /** Returns the behaviour, if it is one of the spec and breaks the goal. */
  Optional<Behaviour> confirmed(Samples.Violation violation) {
    List<Behaviour.Step> steps = new ArrayList<>();
    try (Context z3 = new Context()) {
      Universe universe = new Universe(z3, problem.layouts);
      for (Visit visit : violation.last().path()) {
        Branch branch = visit.branch();
        List<Term> facts =
            new ArrayList<>(visit.state().facts().stream().map(Term::primed).toList());
        Visit from = visit.from();
        facts.addAll(from == null ? List.of(problem.start.primed()) : branch.facts());
        Branch step = new Branch(from == null ? List.of() : branch.parameters(), List.of(), facts);
        if (!isPossible(
            z3,
            universe,
            visit.state().instance(),
            from == null ? List.of() : from.state().facts(),
            step)) {
          return Optional.empty();
        }
        steps.add(
            new Behaviour.Step(
                from == null ? "Initial" : call(visit, from), "", "", visit.state().named()));
      }
      State last = violation.last().state();
      Goal.Failure failure = violation.goal().failure();
      Branch wrong =
          failure != null
              ? failure.branch()
              : new Branch(List.of(), List.of(), List.of(violation.goal().formula().negated()));
      return isPossible(z3, universe, last.instance(), last.facts(), wrong)
          ? Optional.of(new Behaviour(steps, null))
          : Optional.empty();
    }
  }

  private boolean isPossible(
      Context z3, Universe universe, Instance instance, List<Term> before, Branch branch) {
    List<Term> assumed =
        Stream.concat(instance.facts().stream(), problem.assumptions.stream()).toList();
    try (Z3Run run = new Z3Run(EFFORT, Z3Run.Style.USUAL, deadline)) {
      EncodedStep step =
          new EncodedStep(
              new Encoding(z3, universe, SIZE, () -> deadline), assumed, before, branch);
      run.add(step.hypotheses);
      run.add(step.encoding.logic.axioms);
      return run.check() == Status.SATISFIABLE;
    } catch (Encoding.AbandonedException tooLarge) {
      return false;
    }
  }

  private static String call(Visit visit, Visit from) {
    Stepper stepper = visit.state().instance().stepper(visit.branch());
    return stepper.anyStep(from.state(), new Random(0), visit.state()::equals)
        ? stepper.call(visit.action())
        : visit.action().name();
  }
}
