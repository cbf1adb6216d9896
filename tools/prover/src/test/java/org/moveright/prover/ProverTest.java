package org.moveright.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveright.harness.BadInputException;
import org.moveright.harness.Finding;
import org.moveright.prover.ProofReport.Outcome;

/** The ways in which a prover could prove what is not so, or prove nothing and say that it had. */
class ProverTest {
  @TempDir Path folder;

  /** The action is on line 9. */
  private Workbench spec(String assumption, String type, String init, String action)
      throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(
        "M",
        """
        EXTENDS Integers, Sequences, FiniteSets, TLC
        CONSTANTS S, Nil, N
        ASSUME %s
        VARIABLE x
        TypeOK == %s
        Inv == TRUE
        Init == %s
        Act == %s
        Next == Act"""
            .formatted(assumption, type, init, action));
    return bench;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          TRUE; x \\in 0..3; x = 0; x' = x + 1; x = 4
          TRUE; x \\in 0..1000; x = 0; x' = x + 1; x = 1001
          TRUE; x \\in Nat; x = 0; x' = x - 1; x = -1
          TRUE; x \\in Int; x = 0; x' = "one"; x = "one"
          TRUE; x \\in BOOLEAN; x = TRUE; x' = 0; x = 0
          TRUE; x \\in {"a"}; x = "a"; x' \\in {"a", "b"}; x = "b"
          TRUE; x \\subseteq S; x = {}; x' = 0; x = 0
          TRUE; x \\subseteq S; x = {}; x' = x \\cup {Nil}; x = {Nil}
          TRUE; x \\in [a : Nat]; x = [a |-> 0]; x' = [a |-> 0, b |-> 0]; b |-> 0
          TRUE; x \\in [S -> Nat]; x = [s \\in S |-> 0]; x' = x @@ (Nil :> 0); Nil :> 0
          TRUE; x \\in [S -> Nat]; x = [s \\in S |-> 0]; \\E t \\in S : x' = [s \\in S \\ {t} |-> 0]; x = <<>>
          TRUE; x \\in Int; x = 0; x' = [s \\in S |-> 0][Nil]; outside its domain
          TRUE; x \\in Int; x = 0; x' = [s \\in S |-> 0][Nil] * 0; outside its domain
          TRUE; x \\in Int; x = 0; x = 0 /\\ x' = (IF x = 0 THEN [s \\in S |-> 0] ELSE 0)[Nil]; outside its domain
          TRUE; x \\in Nat /\\ x <= N; x = 0; x' = x; ASSUME N \\in Nat
          TRUE; x \\in Int; x = 0; x' = 1 \\div x; x = 0
          TRUE; x \\in Int; x = 0; x' = CASE x > 0 -> 1; Step: Act
          TRUE; x \\in Int; x = 0; x' = CHOOSE i \\in 1..x : TRUE; Step: Act
          TRUE; x \\in Int; x = 0; x = 0 \\/ x' = x; does not give x' a value
          TRUE; x \\in Int; x = 0; x' > x; does not give x' a value
          TRUE; x \\in Int; TRUE; x' = x; does not give x a value
          TRUE; x \\in 1..2; x = 1; \\E a \\in 1..2 : (\\E a2 \\in {a + 1} : x' = a2); a2 = 3
          TRUE; x \\in S \\cup {Nil} /\\ x \\notin S; x = Nil; x' = x; ASSUME Nil \\notin S
          TRUE; x \\in {"no"} \\ S; x = "no"; x' = x; ASSUME "no" \\notin S
          TRUE; x \\in 0..N; x = 0; x' = x; ASSUME N \\in Nat
          N \\in Nat /\\ N > 500; x \\in 0..N; x = 0; \\E i \\in 1..N : x' = x + i; Step: Act, with i
          S \\subseteq Nat; x \\subseteq S /\\ ~(1..5 \\subseteq x); x = {}; \\E s \\in S : x' = x \\cup {s}; {1, 2, 3, 4, 5}
          TRUE; x \\in Seq({7}) /\\ Len(x) < 2; x = <<>>; x' = Append(x, 7); x = <<7, 7>>
          IsFiniteSet(S); x \\subseteq S /\\ Cardinality(x) < 2; x = {}; \\E s \\in S : x' = x \\cup {s}; x = {s1, s2}
          """)
  void assumesNothingThatTheSpecDoesNotSay(
      String assumption, String type, String init, String action, String shown) throws Exception {
    ProofReport report = spec(assumption, type, init, action).prove("M");

    assertThat(report.outcome()).as("%s", report).isEqualTo(Outcome.VIOLATED);
    assertThat(String.join("\n", report.with(Outcome.VIOLATED).get(0).counterexample().lines()))
        .contains(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          x \\in Nat; x = 0; Assert(x > 0, "") /\\ x > 0 /\\ x' = x; Act breaks the Assert at M.tla:9
          x \\in Nat; x = 0; x' = x + 1 /\\ (x' > 0 \\/ Assert(FALSE, "")); Act breaks the Assert at M.tla:9
          x \\in Nat; x = 0; x' = x /\\ ~\\E i \\in 0..x : Assert(i < 2, "") /\\ FALSE; Act breaks the Assert at M.tla:9
          x \\in Nat; x = 0; x' = [<<x>> EXCEPT ![1] = IF Assert(@ > 0, "") THEN 1 ELSE 1][1]; Act breaks the Assert at M.tla:9
          x \\in Nat; x \\in 0..1 /\\ Assert(x = 0, ""); x' = x; Init breaks the Assert at M.tla:8
          x \\in Nat /\\ \\A i \\in 0..x : Assert(i < 2, ""); x = 0; x' = x + 1; Act breaks the Assert at M.tla:6
          x \\in Nat; x = 0; LET ok == \\E i \\in 0..1 : x = i /\\ Assert(i = 1, "") IN x' = 1 /\\ ok' /\\ ok; Act breaks the Assert at M.tla:9
          """)
  void anAssertIsAnObligationWhereverItStands(
      String type, String init, String action, String failure) throws Exception {
    ProofReport report = spec("TRUE", type, init, action).prove("M");

    assertThat(report.with(Outcome.VIOLATED))
        .extracting(ProofReport.Obligation::property)
        .containsExactly(failure);
  }

  @Test
  void anAssertCountsInAStepThatChangesNothing() throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(
        "Idle",
        """
        EXTENDS Naturals, TLC
        VARIABLE x
        Check == Assert(x < 3, "") /\\ UNCHANGED x
        Spec == x = 0 /\\ [][x' = x + 1 \\/ Check]_x
        Inv == x \\in Nat
        """);

    assertThat(bench.prove("Idle").with(Outcome.VIOLATED))
        .extracting(ProofReport.Obligation::property)
        .containsExactly("Check breaks the Assert at Idle.tla:4");
  }

  @Test
  void givesNoCounterexampleThatOnlyItsOwnGapsAllow() throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(
        "Gaps",
        """
        EXTENDS Integers, Sequences, FiniteSets
        CONSTANTS W, Op(_)
        ASSUME W[{1}] = 1
        VARIABLE v
        Pick(i) == CHOOSE y \\in {i, i + 1} : TRUE
        Init == v = "ab"
        Next == UNCHANGED v
        SameChoice == \\A i \\in Nat : Pick(i) = Pick(i)
        SameSize == Cardinality(Nat) = Cardinality(Nat)
        AsInTlc == Len(v) = 2 /\\ v \\o v = "abab"
        SameKey == W[{1}] = 1
        SameArgument == Op([i \\in {0} |-> 0]) = Op([i \\in {0} |-> 0])
        Inv == v \\in STRING /\\ SameKey /\\ SameArgument /\\ SameChoice /\\ SameSize /\\ AsInTlc
        """);

    // Nothing decides these, so each takes all the time that it is given.
    ProofRequest request =
        new ProofRequest(folder.resolve("Gaps.tla"), "Inv", "", "", Duration.ofSeconds(1));

    assertThat(bench.prover(request).prove(stage -> {}).with(Outcome.VIOLATED)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          N > 0; x \\in 0..N; x = N; x' = (x + 1) % N
          TRUE; x \\in Nat; x = 0; x' > x /\\ x' \\in Int
          TRUE; x \\subseteq S; x = S; x' \\subseteq x
          TRUE; x \\in Nat \\cup {"none"}; x = "none"; x' = IF x = "none" THEN 0 ELSE x + 1
          TRUE; x \\in [a : S] \\cup {Nil}; x = Nil; \\E s \\in S : x' \\in {Nil, [a |-> s]}
          TRUE; x \\in [S -> SUBSET S]; x = [s \\in S |-> {}]; \\E s, t \\in S : x' = [x EXCEPT ![s] = @ \\cup x[t]]
          TRUE; x \\subseteq SUBSET S; x = {{}}; \\E t \\in x, s \\in S : x' = x \\cup {t \\cup {s}}
          TRUE; x \\in [Nat -> BOOLEAN]; x = [i \\in Nat |-> TRUE]; \\E i \\in Int : x' = [x EXCEPT ![i] = ~@]
          TRUE; x \\in S; x = CHOOSE s \\in S : TRUE; x' = x
          Assert(N > 0, ""); x \\in 0..N; x = 0; x < N /\\ x' = x + 1 /\\ Assert(x' <= N, "")
          TRUE; x \\in Nat; x = 0; x' = x /\\ (x > 0 => Assert(x # 0, "")) /\\ \\A i \\in 1..x : Assert(x > 0, "")
          TRUE; x \\in Nat /\\ (x = 0 \\/ Assert(x > 0, "")); x = 0; x' = IF x = 0 THEN 1 ELSE IF Assert(x > 0, "") THEN x ELSE -1
          """)
  void provesWhatDoesFollow(String assumption, String type, String init, String action)
      throws Exception {
    ProofReport report = spec(assumption + " /\\ S # {}", type, init, action).prove("M");

    assertThat(ProofProbe.judge(report, "Inv", "size")).isInstanceOf(Finding.Holds.class);
    assertThat(report.notes()).anyMatch(note -> note.contains("does not include TypeOK"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          N \\in Nat /\\ N < 0; x \\in Nat; x = 0; x' = x; M.tla:4: the ASSUMEs are unsatisfiable
          TRUE; x \\in Nat; x = 0 /\\ x = 1; x' = x; M.tla:8: Init is unsatisfiable
          TRUE; x >= 0; x = 0; x' = x + 1; M.tla:5: the variable x has no type
          TRUE; x \\in Nat; x = 0; x' = Len("a"); M.tla:9: a string as a sequence is outside
          ~Assert(N > 0, "no"); x \\in Nat; x = 0; x' = x; M.tla:4: an Assert that is only a part
          TRUE; x \\in Nat; x = 0; LET F[s \\in SUBSET S] == IF s = {} THEN 0 ELSE LET t == CHOOSE u \\in s : TRUE IN Cardinality(s) + F[s \\ {t}] IN x' = F[S]; M.tla:9: a recursive function
          TRUE; x \\in Nat; x = 0; x' = x /\\ (TRUE \\/ ENABLED (x' = 1)); M.tla:9: ENABLED is outside
          TRUE; x \\in Nat; x = 0; x' = x /\\ {} \\cap {Assert(x > 0, "no")} = {}; M.tla:9: an Assert within a set
          TRUE; x \\in Nat; x = 0; x' = CHOOSE y : y > x; M.tla:9: a CHOOSE without a set
          TRUE; x \\in Nat; x = 0; LET f[i \\in Nat] == f[i] IN x' = f[0]; M.tla:9: a recursive function
          TRUE; x \\in Nat; x = 0; LET RECURSIVE F(_) F(i) == F(i) IN x' = F(0); M.tla:9: the RECURSIVE operator F
          TRUE; x \\in Nat; x = 0; x' = 1.5; M.tla:9:
          TRUE; x \\in Nat; x = 0; x = 1; has no primed variable
          TRUE; x \\in Nat; x = 0; x' = y; M.tla:9: Unknown operator
          TRUE; x \\in Nat; x = 0; x' = ) 1; M.tla:9: syntax error
          TRUE; x \\in Nat; x = 0; x' = "open; M.tla:9: syntax error
          """)
  void refuses(String assumption, String type, String init, String action, String message) {
    assertThatThrownBy(() -> spec(assumption, type, init, action).prove("M"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anActionThatCanNeverBeTakenIsReportedAndFailsACheck() throws Exception {
    ProofReport report = spec("TRUE", "x \\in Nat", "x = 0", "x < 0 /\\ x' = -1").prove("M");

    assertThat(report.neverTaken()).containsExactly("Act");
    assertThat(ProofProbe.judge(report, "Inv", "size"))
        .isEqualTo(new Finding.Inconclusive("Act can never be taken"));
  }

  @Test
  void assumptionsWithNoSmallModelGiveNoProof() throws Exception {
    Workbench bench =
        spec(
            "S # {} /\\ S \\subseteq Nat /\\ \\A s \\in S : s + 1 \\in S",
            "x \\in Nat",
            "x = 0",
            "x' = x");

    ProofReport report =
        bench
            .prover(
                new ProofRequest(folder.resolve("M.tla"), "Inv", "", "", Duration.ofMillis(500)))
            .prove(stage -> {});

    assertThat(report.outcome()).isEqualTo(Outcome.INCONCLUSIVE);
    assertThat(report.doubt()).contains("not shown to be satisfiable");
    assertThat(ProofProbe.judge(report, "Inv", "size")).isInstanceOf(Finding.Inconclusive.class);
  }

  @Test
  void aSpecsNamesAreNotTheEncodingsOwn() throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(
        "M",
        """
        EXTENDS Integers
        VARIABLE bound
        Inv == bound \\in Nat /\\ \\A i \\in Nat : i <= bound
        Init == bound \\in Nat
        Next == UNCHANGED bound""");

    assertThat(bench.prove("M").outcome()).isEqualTo(Outcome.VIOLATED);
  }

  @Test
  void aModulesOwnDefinitionsComeBeforeThoseOfAnInstance() throws Exception {
    Workbench bench = new Workbench(folder);
    bench.copyExamples();
    bench.write(
        "M",
        """
        CONSTANT Sites
        VARIABLES vote, over
        MTypeOK == vote \\in [Sites -> {"busy"}] /\\ over \\in BOOLEAN
        MInit == vote = [s \\in Sites |-> "busy"] /\\ over = FALSE
        MNext == over' = TRUE /\\ UNCHANGED vote
        INSTANCE Commit""");

    ProofReport report = bench.prove("M");

    assertThat(report.outcome()).isEqualTo(Outcome.HOLDS);
    assertThat(String.join(" ", report.notes())).contains("MInit", "MNext", "MTypeOK");
  }

  @Test
  void aRunRepeatsExactly() throws Exception {
    Workbench bench =
        spec(
            "TRUE",
            "x \\in [S -> 0..9]",
            "x = [s \\in S |-> 0]",
            "\\E s, t \\in S : s # t /\\ x' = [x EXCEPT ![s] = @ + x[t]]");

    assertThat(bench.prove("M"))
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Duration.class)
        .isEqualTo(bench.prove("M"));
  }
}
