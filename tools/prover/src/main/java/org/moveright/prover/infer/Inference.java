package org.moveright.prover.infer;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.moveright.harness.BadInputException;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.clauses.ClauseSearch.Scope;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.infer.InferenceReport.GivenUp;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import org.moveright.tla.tlc.Behaviour;

/** The search for lemmas, from the first sample to the prover's verdict. */
public final class Inference {
  /** A small scope has few wrong lemmas to try, and soon shows it if it has no invariant. */
  private static final List<Scope> SCOPES =
      List.of(new Scope(1, 3, 1), new Scope(2, 5, 1), new Scope(3, 4, 1), new Scope(4, 6, 2));

  /** The scopes take turns, with this many breaches at first and twice as many each time. */
  private static final int FIRST_TURN = 50;

  private static final int LONGEST_TURN = 800;
  private static final int INSTANCES_FOR_Z3 = 2;
  private static final int MOST_PROOFS = 10;
  private static final int MOST_UNDECIDED = 5;

  private static final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Problem problem;
  private final Instant deadline;
  private final ModuleVerifier verifier;
  private final Consumer<String> progress;
  private final Samples samples;
  private final BreachFinder finder;

  private final Optional<Instance> configured;
  private final List<Attempt> attempts;
  private int proofs;
  private int undecided;

  private Inference(
      Problem problem,
      BreachFinder finder,
      Instant deadline,
      ModuleVerifier verifier,
      Consumer<String> progress) {
    this.problem = problem;
    this.finder = finder;
    this.deadline = deadline;
    this.verifier = verifier;
    this.progress = progress;
    configured = Instance.configured(problem);
    samples = new Samples(problem, finder.property, () -> checkTime(deadline));
    attempts = SCOPES.stream().map(scope -> new Attempt(scope, problem, samples)).toList();
  }

  /**
   * Looks for the lemmas that make a problem's invariant inductive.
   *
   * @throws BadInputException if a variable has no type or no next value, or the configuration
   *     breaks an ASSUME
   */
  public static InferenceReport run(
      Problem problem, Instant deadline, ModuleVerifier verifier, Consumer<String> progress)
      throws IOException, InterruptedException {
    requireSampleable(problem);
    try (BreachFinder finder = new BreachFinder(problem, deadline)) {
      Inference inference = new Inference(problem, finder, deadline, verifier, progress);
      try {
        return inference.run();
      } catch (OutOfTimeException e) {
        return inference.givenUp("the time ran out (--time-limit)");
      }
    }
  }

  private static void requireSampleable(Problem problem) {
    List<Symbol> untyped = problem.untyped(problem.invariant());
    for (Symbol variable : problem.variables) {
      if (untyped.contains(variable)) {
        throw Problem.lackOfAType(variable);
      }
      for (Action action : problem.actions) {
        for (Branch branch : action.branches()) {
          if (branch.facts().stream().noneMatch(fact -> fact.free.contains(variable.primed()))
              && branch.facts().stream()
                  .noneMatch(fact -> fact.bare().op == Op.OR && fact.bare().operands.isEmpty())) {
            throw new BadInputException(
                "%s: %s does not give %s a value, so it may be anything and the types are lost. If it stays as it is, add UNCHANGED %s."
                    .formatted(
                        branch.facts().get(branch.facts().size() - 1).place,
                        action.name(),
                        variable.primed().name,
                        variable.name));
          }
        }
      }
    }
  }

  private static void checkTime(Instant deadline) {
    if (Instant.now().isAfter(deadline)) {
      throw new OutOfTimeException();
    }
  }

  private InferenceReport run() throws IOException, InterruptedException {
    Optional<Term> broken = configured.flatMap(Instance::brokenAssumption);
    if (broken.isPresent()) {
      throw new BadInputException(
          "%s: this ASSUME is false for the configuration's %s."
              .formatted(broken.get().place, configured.get()));
    }
    configured.ifPresent(this::adopt);
    Deque<Attempt> alive = new ArrayDeque<>(attempts);
    for (int breaches = FIRST_TURN; breaches <= LONGEST_TURN; breaches *= 2) {
      for (int turns = alive.size(); turns > 0; turns--) {
        Optional<InferenceReport> report =
            takeTurn(alive.remove(), breaches, alive).or(this::violation);
        if (report.isPresent()) {
          return report.get();
        }
        // A rare state may be all that is missing, or break the property.
        samples.deepen();
      }
    }
    return violation().orElseGet(() -> givenUp("it found no lemmas that do"));
  }

  private Instance adopt(Instance given) {
    List<Instance> added = samples.add(given);
    added.stream().limit(INSTANCES_FOR_Z3).forEach(finder::add);
    progress.accept(
        String.format(Locale.ROOT, "sampled %,d reachable states", samples.states.size()));
    return added.get(0);
  }

  /** Works on an attempt, and puts that back in the queue unless it has failed. */
  private Optional<InferenceReport> takeTurn(Attempt attempt, int breaches, Deque<Attempt> queue)
      throws IOException, InterruptedException {
    for (int round = 0; round < breaches; round++) {
      Optional<InferenceReport> violation = violation();
      if (violation.isPresent()) {
        return violation;
      }
      attempt.catchUp();
      Optional<Breach> breach = finder.firstBreach(attempt.lemmas);
      checkTime(deadline);
      progress.accept(
          "%d lemmas found, %d in use".formatted(attempt.lemmas.size(), finder.wanted().size()));
      if (breach.isEmpty()) {
        Shrinking shrinking = new Shrinking(finder, samples.timeCheck);
        LemmaModule module = attempt.finished(shrinking);
        progress.accept("proving for any size, with %d lemmas".formatted(module.lemmas.size()));
        ProofReport proof = verifier.prove(module);
        if (proof.outcome() == Outcome.HOLDS) {
          return Optional.of(
              simplified(new InferenceReport.Proved(module, proof), shrinking, attempt));
        }
        Rejection rejection = new Rejection(proof, module);
        Optional<InferenceReport> atTheStart = rejection.violationAtTheStart();
        if (atTheStart.isPresent()) {
          return atTheStart;
        }
        breach = rejection.breach(problem, finder.property, this::adopt);
        checkTime(deadline);
        if (++proofs == MOST_PROOFS || (breach.isEmpty() && !banSuspect(rejection, attempt))) {
          return violation().or(() -> Optional.of(rejection.givenUp()));
        }
        attempt.catchUp();
        // A lemma that was dropped as needless may rule that state out, and then is wanted again.
        breach = breach.filter(one -> one.before().stream().allMatch(attempt::allows));
      }
      if (breach.isPresent() && !attempt.mend(breach.get())) {
        return Optional.empty();
      }
    }
    queue.add(attempt);
    return Optional.empty();
  }

  /** The first proof stands if the plainer lemmas are not proved, or not in time. */
  private InferenceReport simplified(
      InferenceReport.Proved first, Shrinking shrinking, Attempt attempt)
      throws IOException, InterruptedException {
    List<Clause> before = shrinking.lemmas();
    if (before.isEmpty()) {
      return first;
    }
    progress.accept("proved; simplifying the lemmas");
    try {
      attempt.simplify(shrinking);
      if (Set.copyOf(before).equals(Set.copyOf(shrinking.lemmas()))) {
        return first;
      }
      LemmaModule module = attempt.finished(shrinking);
      ProofReport proof = verifier.prove(module);
      return proof.outcome() == Outcome.HOLDS ? new InferenceReport.Proved(module, proof) : first;
    } catch (OutOfTimeException e) {
      return first;
    }
  }

  private Optional<InferenceReport> violation() {
    while (!samples.violations.isEmpty()) {
      Samples.Violation seen = samples.shortened(samples.violations.remove());
      Optional<Behaviour> trace = new Replay(problem, deadline).confirmed(seen);
      if (trace.isPresent()) {
        Goal.Failure failure = seen.goal().failure();
        Map<Symbol, Datum> constants = seen.last().state().instance().constants;
        boolean isConfigured = configured.filter(it -> it.constants.equals(constants)).isPresent();
        return Optional.of(
            new InferenceReport.Refuted(
                seen.goal().name(),
                failure == null ? "" : failure.action().name(),
                seen.last().state().instance().toString(),
                trace.get(),
                isConfigured
                    ? List.of()
                    : List.of("If these constants are not meant, rule them out with an ASSUME.")));
      }
    }
    return Optional.empty();
  }

  /** Rules out a lemma that the prover is lost in, so that another may take its place. */
  private boolean banSuspect(Rejection rejection, Attempt attempt) {
    Optional<Clause> suspect = rejection.suspect();
    suspect.ifPresent(attempt::ban);
    return suspect.isPresent() && ++undecided < MOST_UNDECIDED;
  }

  private InferenceReport givenUp(String why) {
    // The universal lemmas are the easiest to go on from.
    Attempt shown = attempts.get(attempts.get(1).stuck == null ? 0 : 1);
    LemmaModule module = shown.unfinished();
    return new GivenUp(
        module, why, shown.stuck == null ? null : shown.stuck.in(module), problem.notes);
  }
}
