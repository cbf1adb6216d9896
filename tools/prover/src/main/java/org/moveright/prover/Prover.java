package org.moveright.prover;

import com.microsoft.z3.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.moveright.harness.BadInputException;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.solve.BranchSolver;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.AssertionCheck;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Conjunct;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import org.moveright.tla.sany.Definitions;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.tlc.TlcRunner;
import org.moveright.tla.user.ParsedSpec;

/** Proves that the initial predicate implies each conjunct, and that each action keeps it. */
public final class Prover {
  private final Problem problem;
  private final ProofRequest request;
  private final Definitions definitions;

  private Prover(ParsedSpec spec, ProofRequest request) {
    problem = new Problem(spec, request);
    this.request = request;
    definitions = spec.definitions();
  }

  /**
   * Reads a spec, as it is read for TLC. It writes only in the scratch folder.
   *
   * @param tools where to find more modules, and the translator of PlusCal
   * @throws BadInputException if it does not parse, or uses what is outside the fragment
   * @throws UnknownNameException if it lacks a definition that the request names
   */
  public static Prover of(ProofRequest request, TlaTools tools, Path scratch)
      throws IOException, InterruptedException {
    return new Prover(read(request, tools, scratch), request);
  }

  static ParsedSpec read(ProofRequest request, TlaTools tools, Path scratch)
      throws IOException, InterruptedException {
    try (TlcRunner runner = new TlcRunner(tools, 0, scratch.resolve("translator.log"))) {
      return ParsedSpec.read(request.source(), name -> Problem.mayUse(name, request), runner);
    }
  }

  /** Returns the definitions of the spec that is proved, to be quoted. */
  public Definitions definitions() {
    return definitions;
  }

  /** Returns the number of actions, with the initial predicate. */
  public int stages() {
    return problem.actions.size() + 1;
  }

  /**
   * Tries every obligation, and names each stage as it begins.
   *
   * @throws BadInputException if there is no initial state, or a variable needs a type
   */
  public ProofReport prove(Consumer<String> progress) {
    return prove(progress, false);
  }

  ProofReport prove(Consumer<String> progress, boolean stopAtFailure) {
    List<Obligation> obligations = new ArrayList<>();
    List<String> neverTaken = new ArrayList<>();
    List<String> neverSeen = new ArrayList<>();
    List<String> constants = problem.constants.stream().map(symbol -> symbol.name).toList();
    String doubt = "";
    try (Context z3 = new Context()) {
      Universe universe = new Universe(z3, problem.layouts);
      for (Action action :
          Stream.concat(Stream.of(problem.init), problem.actions.stream()).toList()) {
        progress.accept(action.name());
        List<BranchSolver> searches =
            action.branches().stream()
                .map(way -> new BranchSolver(z3, universe, problem, action, way, request))
                .toList();
        Map<Conjunct, List<BranchSolver>> goals = new LinkedHashMap<>();
        for (AssertionCheck check : AssertionCheck.of(action, problem.variables)) {
          goals.put(
              check.conjunct(),
              check.branches().stream()
                  .map(way -> new BranchSolver(z3, universe, problem, action, way, request))
                  .toList());
        }
        problem.conjuncts.forEach(conjunct -> goals.put(conjunct, searches));
        for (var goal : goals.entrySet()) {
          Obligation obligation = attempt(action, goal.getKey(), goal.getValue());
          obligations.add(obligation);
          if (stopAtFailure && obligation.outcome() == Outcome.VIOLATED) {
            return new ProofReport(
                problem.premises,
                constants,
                obligations,
                neverTaken,
                neverSeen,
                doubt,
                problem.notes);
          }
        }
        BranchSolver.Answer step = anyStep(searches);
        if (step instanceof BranchSolver.None && action.isInitial()) {
          throw emptiness(new BranchSolver(z3, universe, problem, action, Branch.EMPTY, request));
        } else if (step instanceof BranchSolver.Unknown unknown && action.isInitial()) {
          doubt =
              "The ASSUMEs and %s were not shown to be satisfiable, so a proof might be empty: %s."
                  .formatted(action.name(), unknown.reason());
        } else if (!(step instanceof BranchSolver.Found)) {
          (step instanceof BranchSolver.None ? neverTaken : neverSeen).add(action.name());
        }
      }
    }
    List<String> notes = new ArrayList<>(problem.notes);
    if (obligations.stream().anyMatch(one -> one.outcome() == Outcome.INCONCLUSIVE)) {
      notes.addAll(problem.hints());
    }
    return new ProofReport(
        problem.premises, constants, obligations, neverTaken, neverSeen, doubt, notes);
  }

  private BranchSolver.Answer anyStep(List<BranchSolver> searches) {
    BranchSolver.Answer result = new BranchSolver.None();
    for (BranchSolver search : searches) {
      BranchSolver.Answer answer = search.forStep();
      if (answer instanceof BranchSolver.Found) {
        return answer;
      }
      result = answer instanceof BranchSolver.Unknown ? answer : result;
    }
    return result;
  }

  private BadInputException emptiness(BranchSolver assumptionsAlone) {
    if (assumptionsAlone.forStep() instanceof BranchSolver.None) {
      return new BadInputException(
          problem.assumptions.get(0).place
              + ": the ASSUMEs are unsatisfiable, so anything would follow from them."
              + problem.premises.configuredText());
    }
    return new BadInputException(
        "%s: %s is unsatisfiable: there is no initial state, so a proof would say nothing."
                .formatted(problem.initPlace, problem.init.name())
            + problem.premises.configuredText());
  }

  private Obligation attempt(Action action, Conjunct conjunct, List<BranchSolver> searches) {
    String undecided = "";
    for (Term part : conjunct.parts()) {
      for (BranchSolver search : searches) {
        BranchSolver.Answer answer = search.forStepBreaking(part);
        if (!(answer instanceof BranchSolver.None) && !action.isInitial()) {
          requireTypes(part);
        }
        if (answer instanceof BranchSolver.Found found) {
          return new Obligation(
              action.name(),
              conjunct.name(),
              Outcome.VIOLATED,
              part.place.toString(),
              found.example());
        } else if (answer instanceof BranchSolver.Unknown unknown) {
          undecided = unknown.reason();
        }
      }
    }
    Outcome outcome = undecided.isEmpty() ? Outcome.HOLDS : Outcome.INCONCLUSIVE;
    return new Obligation(action.name(), conjunct.name(), outcome, undecided, null);
  }

  /** A variable without a type may be anything, and an example of that would help nobody. */
  private void requireTypes(Term failed) {
    for (Symbol variable : problem.untyped()) {
      if (failed.free.contains(variable)) {
        throw new BadInputException(
            "%s: the variable %s has no type. Define TypeOK with a conjunct %s \\in S or %s \\subseteq S."
                .formatted(variable.place, variable.name, variable.name, variable.name));
      }
    }
  }
}
