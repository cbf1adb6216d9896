package org.moveright.prover.ground;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** One attempt to show that some formulas have no model, by adding instances until Z3 agrees. */
public final class Instantiation implements AutoCloseable {
  /** How an attempt ended. */
  public enum Result {
    CONTRADICTION,
    /** A model satisfies every instance within the budget, so there may well be a true one. */
    NO_MORE_INSTANCES,
    GAVE_UP
  }

  /**
   * How far an attempt goes. None of it depends on the machine.
   *
   * @param rounds the most models to ask Z3 for
   * @param cost the highest cost of an instance, which is about the depth of its terms
   */
  public record Budget(int rounds, int cost) {}

  private static final int EFFORT_PER_ROUND = 3_000_000;
  private static final int TRIALS_PER_ROUND = 2_500;
  private static final int MOST_NODES = 1_000_000;

  private final NodeTable table;
  private final Context home;
  private final Budget budget;
  private final Instant deadline;
  private final GroundSolver solver;
  private final Ledger ledger;

  /** Begins an attempt on formulas of the context {@code home}. */
  public Instantiation(NodeTable table, Context home, Budget budget, Instant deadline) {
    this.table = table;
    this.home = home;
    this.budget = budget;
    this.deadline = deadline;
    solver = new GroundSolver(table, EFFORT_PER_ROUND, deadline);
    ledger = new Ledger(table, solver);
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
    ledger.given(fact);
    return fact;
  }

  public Result run() {
    long trials = (long) budget.rounds() * TRIALS_PER_ROUND;
    for (int round = 0; round < budget.rounds() && Instant.now().isBefore(deadline); round++) {
      Status status = solver.check();
      if (status != Status.SATISFIABLE) {
        return status == Status.UNSATISFIABLE ? Result.CONTRADICTION : Result.GAVE_UP;
      } else if (trials < 0 || table.size() > MOST_NODES) {
        break;
      }
      PartialModel model = new PartialModel(table, solver);
      List<Node> active = ledger.keepFacts(model);
      Violations violations = new Violations(table, model, ledger);
      List<Violations.Instance> next = violations.cheapest(active, budget.cost(), deadline);
      if (next.isEmpty()) {
        return Result.NO_MORE_INSTANCES;
      }
      trials -= violations.trials();
      next.forEach(ledger::instantiate);
    }
    return Result.GAVE_UP;
  }

  @Override
  public void close() {
    solver.close();
  }
}
