package org.moveright.prover.ground;

import com.microsoft.z3.Native;
import com.microsoft.z3.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One of Z3's solvers, which is told formulas and true things about their quantifiers. */
final class GroundSolver implements AutoCloseable {
  private final NodeTable table;
  private final long z3;
  private final long solver;
  private final List<Long> switches = new ArrayList<>();
  private final int effort;
  private final Instant deadline;
  private long model;

  /** The effort is for each check, in Z3's own steps. */
  GroundSolver(NodeTable table, int effort, Instant deadline) {
    this.table = table;
    z3 = table.z3;
    solver = Native.mkSimpleSolver(z3);
    Native.solverIncRef(z3, solver);
    this.effort = effort;
    this.deadline = deadline;
    limit();
  }

  private void limit() {
    long left = Duration.between(Instant.now(), deadline).toMillis();
    long settings = Native.mkParams(z3);
    Native.paramsIncRef(z3, settings);
    Native.paramsSetUint(
        z3, settings, name("timeout"), (int) Math.max(1, Math.min(left, Integer.MAX_VALUE)));
    Native.paramsSetUint(z3, settings, name("rlimit"), effort);
    Native.paramsSetBool(z3, settings, name("ctrl_c"), false);
    // The older simplex is faster on these. Z3 reads this only before the first assertion.
    Native.paramsSetUint(z3, settings, name("arith.solver"), 2);
    Native.solverSetParams(z3, solver, settings);
    Native.paramsDecRef(z3, settings);
  }

  private long name(String text) {
    return Native.mkStringSymbol(z3, text);
  }

  void add(Node fact) {
    Native.solverAssert(z3, solver, table.write(fact));
  }

  /** Adds a fact that {@link #needed} will know by the number of such facts before it. */
  void addTracked(Node fact) {
    long on = table.fresh(fact.head.sort());
    switches.add(on);
    Native.solverAssert(z3, solver, Native.mkImplies(z3, on, table.write(fact)));
  }

  /** Says that a quantifier, if it is true, is true of a term. Returns that instance. */
  Node instantiate(Node quantifier, Node term) {
    Node instance = table.instance(quantifier, term);
    imply(quantifier, instance);
    return instance;
  }

  /** Says that a quantifier is true if it is true of its witness. Returns that instance. */
  Node skolemize(Node quantifier) {
    Node instance = table.instance(quantifier, table.witness(quantifier));
    imply(instance, quantifier);
    return instance;
  }

  private void imply(Node a, Node b) {
    Native.solverAssert(z3, solver, Native.mkImplies(z3, table.write(a), table.write(b)));
  }

  Status check() {
    dropModel();
    limit();
    long[] on = switches.stream().mapToLong(Long::longValue).toArray();
    Status status = Status.fromInt(Native.solverCheckAssumptions(z3, solver, on.length, on));
    if (status == Status.SATISFIABLE) {
      model = Native.solverGetModel(z3, solver);
      Native.modelIncRef(z3, model);
    }
    return status;
  }

  /** Returns the value of a closed node, after a check that found a model. */
  Node value(Node node) {
    Native.LongPtr value = new Native.LongPtr();
    if (!Native.modelEval(z3, model, table.write(node), true, value)) {
      throw new IllegalStateException("Z3 cannot evaluate a term in its model.");
    }
    return table.read(value.value);
  }

  /** Returns tracked facts that suffice, after a check that found no model. */
  Set<Integer> needed() {
    long core = Native.solverGetUnsatCore(z3, solver);
    Native.astVectorIncRef(z3, core);
    Set<Integer> needed = new TreeSet<>();
    for (int i = 0; i < Native.astVectorSize(z3, core); i++) {
      needed.add(switches.indexOf(Native.astVectorGet(z3, core, i)));
    }
    Native.astVectorDecRef(z3, core);
    return needed;
  }

  private void dropModel() {
    if (model != 0) {
      Native.modelDecRef(z3, model);
      model = 0;
    }
  }

  @Override
  public void close() {
    dropModel();
    Native.solverDecRef(z3, solver);
  }
}
