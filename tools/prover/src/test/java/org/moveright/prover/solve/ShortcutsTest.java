package org.moveright.prover.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveright.prover.Workbench;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.Size;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Term;

/** What is concluded about a goal without asking Z3. */
class ShortcutsTest {
  @TempDir Path folder;

  private Problem problem(String invariant, String next) throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(
        "M",
        """
        EXTENDS Integers
        CONSTANT S
        VARIABLES x, y, z
        Inv == %s
        Init == x = 0
        Next == %s"""
            .formatted(invariant, next));
    return bench.problem("M");
  }

  @Test
  void aStepKeepsOnlyAGoalAllOfWhoseVariablesItLeaves() throws Exception {
    Problem problem =
        problem(
            "x \\in S /\\ x < y",
            "UNCHANGED <<x, y>> \\/ UNCHANGED <<x, z>> \\/ (x' = y /\\ y' = x) \\/ x' \\in x");
    List<Branch> branches =
        problem.actions.stream().flatMap(action -> action.branches().stream()).toList();

    assertThat(branches)
        .map(branch -> problem.invariant().stream().map(g -> Unchanged.keeps(branch, g)).toList())
        .containsExactly(
            List.of(true, true),
            List.of(true, false),
            List.of(false, false),
            List.of(false, false));
  }

  @Test
  void aGoalIsTheConjunctionOfItsPieces() throws Exception {
    Problem problem =
        problem(
            """
            (\\A s \\in S : s \\in x /\\ (s \\in y => s \\in z /\\ \\A t \\in x : t = s /\\ t \\in y))
              /\\ (\\E s \\in S : s \\in x /\\ s \\in y)
              /\\ ((x = 1 /\\ y = 1) \\/ (x = 2 /\\ y = 2))
              /\\ ~(x = 1 /\\ y = 1)""",
            "x' = x");
    Instant deadline = Instant.now().plusSeconds(600);

    assertThat(problem.invariant()).map(goal -> Pieces.of(goal).size()).containsExactly(4, 1, 2, 1);
    try (Context z3 = new Context()) {
      Encoding encoding =
          new Encoding(z3, new Universe(z3, problem.layouts), Size.upTo(2), () -> deadline);
      EncodedStep step = new EncodedStep(encoding, List.of(), List.of(), Branch.EMPTY);
      for (Term goal : problem.invariant()) {
        Term alike =
            Term.of(Op.IFF, goal.place, goal, Term.of(Op.AND, goal.place, Pieces.of(goal)));
        BoolExpr differ = step.translator.truth(alike.negated());
        try (Z3Run run = new Z3Run(0, Z3Run.Style.USUAL, deadline)) {
          run.add(List.of(differ));
          assertThat(run.check()).isEqualTo(Status.UNSATISFIABLE);
        }
      }
    }
  }
}
