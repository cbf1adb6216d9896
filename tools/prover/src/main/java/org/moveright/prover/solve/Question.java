package org.moveright.prover.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Conjunct;
import org.moveright.prover.term.Term;

/** Whether one branch of an action has a step that makes a goal false, or any step at all. */
public final class Question {
  /** What a step is to make false: one of a conjunct's parts. */
  public record Goal(Conjunct conjunct, Term part) {}

  public final Action action;
  public final Branch branch;
  public final @Nullable Goal goal;

  Answer answer = new Answer.Unknown("Z3 ran out of time (--time-limit)");
  Duration spent = Duration.ZERO;

  /** Whether the last attempt at a proof ended in what looked like a model. */
  boolean looksFalse;

  /** What remains to be proved of the goal. */
  final List<Term> unproved = new ArrayList<>();

  /** What the proofs of the rest needed. */
  final Set<Conjunct> needs = new HashSet<>();

  public Question(Action action, Branch branch, @Nullable Goal goal) {
    this.action = action;
    this.branch = branch;
    this.goal = goal;
    if (goal != null) {
      unproved.add(goal.part().primed());
    }
  }

  void splitGoal() {
    List<Term> pieces = unproved.stream().flatMap(rest -> Pieces.of(rest).stream()).toList();
    unproved.clear();
    unproved.addAll(pieces);
  }

  /** Returns the answer so far. */
  public Answer answer() {
    return answer;
  }

  /** Returns the time that has gone into it. */
  public Duration spent() {
    return spent;
  }

  /** Returns the conjuncts, other than the goal's own, that have been needed for it. */
  List<Conjunct> helpers() {
    return needs.stream().filter(one -> goal == null || !one.equals(goal.conjunct())).toList();
  }

  public boolean isOpen() {
    return answer instanceof Answer.Unknown;
  }

  public boolean isFound() {
    return answer instanceof Answer.Found;
  }
}
