package org.moveright.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveright.prover.ProofReport.Obligation;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.system.Action;

/** What the proofs of trees need: a heap that grows, a history beside the steps, many nodes. */
class LinkedStructuresTest {
  private static final String HEAP =
      """
      EXTENDS Integers, TLC
      CONSTANT Nil
      Names == Nat \\X Nat
      ASSUME Nil \\notin Names
      VARIABLES heap, count
      Inv == /\\ heap \\in UNION {[made -> [next : Names \\cup {Nil}]] : made \\in SUBSET Names}
             /\\ count \\in Nat
             /\\ \\A n \\in DOMAIN heap : heap[n].next \\in DOMAIN heap \\cup {Nil}
      Init == heap = <<0, 0>> :> [next |-> Nil] /\\ count = 0
      Grow(n) == heap' = <<n[1] + 1, n[2]>> :> [next |-> n] @@ heap
      Skip(n) == heap[n].next # Nil /\\ heap' = [heap EXCEPT ![n].next = heap[@].next]
      Step(n) == Grow(n) \\/ Skip(n)
      Next == \\E n \\in DOMAIN heap : Step(n) /\\ count' = count + 1
      """;

  @TempDir Path folder;

  private Workbench spec(String text) throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write("M", text);
    return bench;
  }

  private List<String> breakers(String text) throws Exception {
    return spec(text).prove("M").with(Outcome.VIOLATED).stream()
        .map(Obligation::action)
        .distinct()
        .toList();
  }

  @Test
  void provesAHeapWhoseDomainGrows() throws Exception {
    ProofReport report = spec(HEAP).prove("M");

    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.HOLDS);
    assertThat(report.neverSeen()).isEmpty();
  }

  @Test
  void refutesANameOutsideTheTypeAndALinkThatIsNotThere() throws Exception {
    assertThat(breakers(HEAP.replace("n[1] + 1", "n[1] - 1"))).containsExactly("Grow");
    assertThat(breakers(HEAP.replace("heap[n].next # Nil /\\ ", ""))).containsExactly("Skip");
  }

  @Test
  void eachActionOfAChoiceHasTheHistoryThatStandsBesideIt() throws Exception {
    assertThat(breakers(HEAP.replace("count + 1", "count - 1"))).containsExactly("Grow", "Skip");
  }

  @Test
  void aConditionThatIsRepeatedMakesNoDeadBranch() throws Exception {
    String text =
        """
        EXTENDS Integers
        VARIABLES x, y
        Inv == x \\in Nat /\\ y \\in Nat
        Init == x = 0 /\\ y = 0
        Next == (IF x > 0 THEN x' = x - 1 ELSE x' = 1) /\\ (IF x > 0 THEN y' = 0 ELSE y' = x - 1)
        """;

    assertThat(spec(text).problem("M").actions)
        .map(Action::branches)
        .singleElement()
        .satisfies(ways -> assertThat(ways).hasSize(2));
    assertThat(breakers(text)).containsExactly("Next");
  }

  @Test
  void anExampleMayHaveManyOfOneKindAndFewOfAnother() throws Exception {
    String text =
        """
        EXTENDS FiniteSets
        CONSTANTS Threads, Nodes
        VARIABLE owner
        Inv == owner \\in [Nodes -> Threads]
        Init == Inv
        Next == \\E a, b, c, d \\in Nodes : Cardinality({a, b, c, d}) = 4 /\\ owner' = [owner EXCEPT ![a] = b]
        """;

    Counterexample example = spec(text).prove("M").with(Outcome.VIOLATED).get(0).counterexample();

    assertThat(example.constants())
        .containsEntry("Nodes", "{node1, node2, node3, node4}")
        .containsEntry("Threads", "{thread1}");
  }
}
