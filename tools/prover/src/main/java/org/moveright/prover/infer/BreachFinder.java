package org.moveright.prover.infer;

import com.microsoft.z3.Context;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.solve.InstanceSolver;
import org.moveright.prover.solve.InstanceSolver.Answer;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Term;

/**
 * Looks for a breach in the instances. A lemma has to be kept only once the property, or a lemma
 * that has to be, is seen to rest on it. So one that proves needless costs no more work.
 */
final class BreachFinder implements AutoCloseable {
  /** One kind of step in one instance. Without a solver it is too large to ask about. */
  private static final class Steps {
    final @Nullable InstanceSolver solver;

    /** For each formula that the steps are known to keep, the lemmas that this needs. */
    final Map<Term, List<Clause>> kept = new HashMap<>();

    Steps(@Nullable InstanceSolver solver) {
      this.solver = solver;
    }
  }

  private record Kind(Instance instance, Branch branch) {}

  /** The goals that the user has set. */
  final List<Goal> property;

  private final Context z3 = new Context();
  private final Problem problem;
  private final Universe universe;
  private final Instant deadline;
  private final Branch start;
  private final Branch next;
  private final List<Instance> instances = new ArrayList<>();
  private final Map<Kind, Steps> steps = new HashMap<>();
  private final Set<Clause> wanted = new LinkedHashSet<>();

  BreachFinder(Problem problem, Instant deadline) {
    this.problem = problem;
    property = Goal.of(problem);
    this.deadline = deadline;
    universe = new Universe(z3, problem.layouts);
    start = new Branch(List.of(), List.of(), List.of(problem.start.primed()));
    next = new Branch(List.of(), List.of(), List.of(problem.next));
  }

  void add(Instance instance) {
    if (!instances.contains(instance)) {
      instances.add(instance);
    }
  }

  /** Returns the lemmas that the last search found the property to rest on. */
  List<Clause> wanted() {
    return List.copyOf(wanted);
  }

  /** Returns a breach, for the first instance that has one and as near the property as may be. */
  Optional<Breach> firstBreach(List<Clause> lemmas) {
    wanted.clear();
    for (int known = -1; known < wanted.size(); ) {
      known = wanted.size();
      for (Instance instance : instances) {
        for (int i = 0; i < property.size() + wanted.size(); i++) {
          Goal goal =
              i < property.size() ? property.get(i) : Goal.of(wanted().get(i - property.size()));
          Optional<Breach> breach = breach(instance, goal, lemmas);
          if (breach.isPresent()) {
            return breach;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Breach> breach(Instance instance, Goal goal, List<Clause> lemmas) {
    Goal.Failure failure = goal.failure();
    if (failure != null) {
      return breach(steps(instance, failure.branch()), goal, lemmas, false);
    }
    return breach(steps(instance, start), goal, List.of(), true)
        .or(() -> breach(steps(instance, next), goal, lemmas, false));
  }

  private Optional<Breach> breach(Steps kind, Goal goal, List<Clause> lemmas, boolean isInitial) {
    InstanceSolver solver = kind.solver;
    List<Clause> needed = kind.kept.get(goal.formula());
    if (solver != null && (needed == null || !lemmas.containsAll(needed))) {
      Answer answer = solver.breaking(goal.formula(), terms(lemmas));
      if (answer instanceof InstanceSolver.Found found
          && (isInitial ? found.after() : found.before()).isPresent()) {
        return Optional.of(new Breach(goal, found.before(), found.after()));
      }
      // What Z3 cannot answer here is left to the prover, with all the lemmas.
      needed =
          answer instanceof InstanceSolver.None none
              ? fewest(solver, goal, lemmas, none)
              : List.copyOf(lemmas);
      kind.kept.put(goal.formula(), needed);
    }
    wanted.addAll(needed == null ? lemmas : needed);
    return Optional.empty();
  }

  /** Does without as many as it can of the lemmas that are not wanted yet, the heaviest first. */
  private List<Clause> fewest(
      InstanceSolver solver, Goal goal, List<Clause> lemmas, InstanceSolver.None proof) {
    List<Term> core = proof.needed();
    List<Clause> offered = new ArrayList<>(lemmas);
    for (Clause lemma : Clause.heaviestFirst(lemmas)) {
      if (wanted.contains(lemma)) {
        continue;
      }
      offered.remove(lemma);
      if (core.contains(lemma.term())) {
        if (solver.breaking(goal.formula(), terms(offered)) instanceof InstanceSolver.None none) {
          core = none.needed();
        } else {
          offered.add(lemma);
        }
      }
    }
    Set<Term> needed = Set.copyOf(core);
    return lemmas.stream().filter(lemma -> needed.contains(lemma.term())).toList();
  }

  private static List<Term> terms(List<Clause> lemmas) {
    return lemmas.stream().map(Clause::term).toList();
  }

  private Steps steps(Instance instance, Branch branch) {
    return steps.computeIfAbsent(
        new Kind(instance, branch),
        any -> {
          try {
            return new Steps(
                new InstanceSolver(
                    z3, universe, problem, instance, branch, branch.equals(start), deadline));
          } catch (Encoding.AbandonedException tooLarge) {
            return new Steps(null);
          }
        });
  }

  @Override
  public void close() {
    steps.values().stream()
        .map(kind -> kind.solver)
        .filter(Objects::nonNull)
        .forEach(InstanceSolver::close);
    z3.close();
  }
}
