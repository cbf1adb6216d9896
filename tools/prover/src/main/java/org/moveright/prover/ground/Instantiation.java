package org.moveright.prover.ground;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.ground.Node.Kind;

/** One attempt to show that some formulas have no model, by adding instances until Z3 agrees. */
public final class Instantiation implements AutoCloseable {
  /** How an attempt ended. */
  public enum Result {
    CONTRADICTION,
    /** A model satisfies every instance that was thought of, so there may well be a true one. */
    NO_MORE_INSTANCES,
    GAVE_UP
  }

  /**
   * How far an attempt goes. None of it depends on the machine.
   *
   * @param rounds the most models to ask Z3 for
   * @param cost the highest cost of an instance, which is about the depth of its terms
   * @param wide whether to try all terms, once those that match are used up
   */
  public record Budget(int rounds, int cost, boolean wide) {}

  private static final int EFFORT_PER_ROUND = 3_000_000;
  private static final int TRIALS_PER_ROUND = 4_000;
  private static final int MOST_NODES = 2_000_000;

  private record Signed(Node node, boolean truth) {}

  private final NodeTable table;
  private final Context home;
  private final Budget budget;
  private final Instant deadline;
  private final GroundSolver solver;
  private final List<Node> facts = new ArrayList<>();
  private final Map<Node, Set<Node>> instances = new HashMap<>();
  private final Map<Node, Node> counterexamples = new HashMap<>();
  private final Map<Node, Integer> ages = new HashMap<>();
  private final Map<Node, Uses> uses = new HashMap<>();
  private final Set<Signed> noted = new HashSet<>();

  /** Begins an attempt on formulas of the context {@code home}. */
  public Instantiation(NodeTable table, Context home, Budget budget, Instant deadline) {
    this.table = table;
    this.home = home;
    this.budget = budget;
    this.deadline = deadline;
    solver = new GroundSolver(table, EFFORT_PER_ROUND, deadline);
  }

  public void add(Collection<BoolExpr> formulas) {
    formulas.forEach(formula -> solver.add(fact(formula)));
  }

  /** Adds a formula that {@link #needed} will know by the number of such formulas before it. */
  public void addTracked(BoolExpr formula) {
    solver.addTracked(fact(formula));
  }

  /** Returns the tracked formulas that the contradiction rests on. */
  public Set<Integer> needed() {
    return solver.needed();
  }

  private Node fact(BoolExpr formula) {
    Node fact = table.copy(formula, home);
    facts.add(fact);
    note(fact, true, 0);
    return fact;
  }

  /** Dates the terms of a new formula, and gives a witness to each quantifier that it denies. */
  private void note(Node node, boolean truth, int age) {
    if (!noted.add(new Signed(node, truth))) {
      return;
    }
    ages.putIfAbsent(node, age);
    switch (node.kind) {
      case FORALL -> {
        if (!truth) {
          ages.put(table.witness(node), age);
          Node instance = solver.skolemize(node);
          counterexamples.put(node, instance);
          note(instance, false, age);
        }
      }
      case NOT -> note(node.argument(0), !truth, age);
      case AND, OR -> node.arguments.forEach(part -> note(part, truth, age));
      default -> {
        for (Node part : node.arguments) {
          note(part, true, age);
          if (table.isFormula(part)) {
            note(part, false, age);
          }
        }
      }
    }
  }

  private int age(Node term) {
    Integer age = ages.get(term);
    return age != null ? age : term.arguments.stream().mapToInt(this::age).max().orElse(0);
  }

  public Result run() {
    long trials = (long) budget.rounds() * TRIALS_PER_ROUND;
    boolean wide = false;
    for (int round = 0; round < budget.rounds() && Instant.now().isBefore(deadline); round++) {
      Status status = solver.check();
      if (status != Status.SATISFIABLE) {
        return status == Status.UNSATISFIABLE ? Result.CONTRADICTION : Result.GAVE_UP;
      }
      PartialModel model = new PartialModel(table, solver);
      List<Node> active = keepFacts(model);
      Violations violations =
          new Violations(table, model, this::usesOf, this::age, wide, trials, deadline);
      List<Violations.Instance> next = violations.cheapest(active, this::isNew);
      trials = violations.trialsLeft();
      if (trials < 0 || table.size() > MOST_NODES) {
        break;
      } else if (next.isEmpty() && (wide || !budget.wide())) {
        return Result.NO_MORE_INSTANCES;
      } else if (!next.isEmpty() && violations.cost() > budget.cost()) {
        break;
      }
      wide = next.isEmpty();
      next.forEach(this::instantiate);
    }
    return Result.GAVE_UP;
  }

  /** Returns the quantifiers that the model must satisfy. */
  private List<Node> keepFacts(PartialModel model) {
    facts.forEach(model::keep);
    List<Node> active = new ArrayList<>();
    for (int i = 0; i < model.quantifiers.size(); i++) {
      Node quantifier = model.quantifiers.get(i);
      Node counterexample = counterexamples.get(quantifier);
      if (model.whole(quantifier).kind == Kind.TRUE) {
        active.add(quantifier);
        instances.getOrDefault(quantifier, Set.of()).forEach(model::keep);
      } else if (counterexample != null) {
        model.keep(counterexample);
      }
    }
    return active;
  }

  private Uses usesOf(Node quantifier) {
    return uses.computeIfAbsent(quantifier, Uses::new);
  }

  private boolean isNew(Node quantifier, Node instance) {
    return !instances.getOrDefault(quantifier, Set.of()).contains(instance);
  }

  private void instantiate(Violations.Instance instance) {
    Violations.@Nullable Instance outer = instance.outer();
    if (outer != null) {
      instantiate(outer);
    }
    Node quantifier = instance.quantifier();
    if (isNew(quantifier, table.instance(quantifier, instance.term()))) {
      Node formula = solver.instantiate(quantifier, instance.term());
      instances.computeIfAbsent(quantifier, key -> new LinkedHashSet<>()).add(formula);
      note(formula, true, instance.age() + 1);
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
