package org.moveright.prover.solve;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One solver, in a context of its own. Z3's heuristics go by the numbers of its terms, and in a
 * context that is used for long those depend on when Java collects garbage.
 */
public final class Z3Run implements AutoCloseable {
  /** How Z3 instantiates quantifiers. Each way proves things on which the others get lost. */
  public enum Style {
    USUAL,
    /** Few rounds of matching, since an existential under a universal feeds it for ever. */
    SHALLOW,
    /** From candidate models alone. */
    BY_MODELS
  }

  private final Context z3 = new Context();
  private final Solver solver = z3.mkSimpleSolver();
  private final Instant deadline;
  private int effort;
  private final Style style;
  private @Nullable Model model;
  private Set<BoolExpr> core = Set.of();

  /** Z3 gives the number of a term that Java has let go to the next that is made. */
  private final List<Object> kept = new ArrayList<>();

  /** The effort is in Z3's own steps, which are the same on any machine. Zero sets no limit. */
  public Z3Run(int effort, Style style, Instant deadline) {
    this.effort = effort;
    this.style = style;
    this.deadline = deadline;
  }

  /** Sets the effort of the checks to come. */
  void allow(int steps) {
    effort = steps;
  }

  public void add(Collection<BoolExpr> facts) {
    solver.add(facts.stream().map(this::own).toArray(BoolExpr[]::new));
  }

  public Status check() {
    return check(List.of());
  }

  /** Says whether an assumption was needed for the last answer, which was "unsatisfiable". */
  boolean needed(BoolExpr assumption) {
    return core.contains(own(assumption));
  }

  /** Checks with some Booleans taken as true, for this once. */
  Status check(List<BoolExpr> assumptions) {
    long left = Duration.between(Instant.now(), deadline).toMillis();
    if (left <= 0) {
      return Status.UNKNOWN;
    }
    Params settings = z3.mkParams();
    settings.add("timeout", (int) Math.min(left, Integer.MAX_VALUE));
    settings.add("rlimit", effort);
    settings.add("random_seed", 0);
    settings.add("ematching", style != Style.BY_MODELS);
    if (style == Style.SHALLOW) {
      settings.add("qi.eager_threshold", 2.0);
      settings.add("qi.lazy_threshold", 3.0);
    }
    // Otherwise Z3 takes Ctrl-C for itself, answers "unknown", and the run goes on.
    settings.add("ctrl_c", false);
    solver.setParameters(settings);
    Status status = solver.check(assumptions.stream().map(this::own).toArray(BoolExpr[]::new));
    if (status == Status.SATISFIABLE) {
      model = keep(solver.getModel());
    } else if (status == Status.UNSATISFIABLE && !assumptions.isEmpty()) {
      core = Set.copyOf(List.of(solver.getUnsatCore()));
    }
    return status;
  }

  /** Adds facts if there is still a model with them. Otherwise the last model stands. */
  boolean tryAdding(List<BoolExpr> facts) {
    solver.push();
    add(facts);
    boolean possible = check() == Status.SATISFIABLE;
    if (!possible) {
      solver.pop();
    }
    return possible;
  }

  /** Returns a term's value in the last model, as a term of the context that it came from. */
  Expr<?> evaluate(Expr<?> term, Context home) {
    return keep(requireNonNull(model).eval(keep(term.translate(z3)), true)).translate(home);
  }

  boolean isTrue(BoolExpr fact) {
    return requireNonNull(model).eval(own(fact), true).isTrue();
  }

  private BoolExpr own(BoolExpr fact) {
    return (BoolExpr) keep(fact.translate(z3));
  }

  private <T> T keep(T made) {
    kept.add(made);
    return made;
  }

  @Override
  public void close() {
    z3.close();
  }
}
