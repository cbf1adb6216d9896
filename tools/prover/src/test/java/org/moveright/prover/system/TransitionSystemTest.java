package org.moveright.prover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveright.harness.BadInputException;
import org.moveright.prover.ProofReport;
import org.moveright.prover.ProofReport.Outcome;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.Workbench;

/** The prover must take the system that TLC would. Here Next keeps Inv, and Leap does not. */
class TransitionSystemTest {
  private static final String DIAL =
      """
      EXTENDS Integers
      VARIABLE n
      Top == 4
      Init == n = 0
      Next == n < Top /\\ n' = n + 1
      Leap == n' = 7
      Inv == n \\in 0..4
      Whole == Init /\\ [][Next]_n""";

  @TempDir Path folder;

  private ProofReport prove(String body, String configuration, String init, String next)
      throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write("Dial", DIAL);
    Path file =
        bench.write(
            "M", (body.startsWith("EXTENDS") ? "" : "EXTENDS Dial\n") + body.replace(" & ", "\n"));
    if (configuration != null) {
      Files.writeString(folder.resolve("M.cfg"), configuration);
    }
    return bench
        .prover(new ProofRequest(file, "Inv", init, next, Duration.ofMinutes(2)))
        .prove(stage -> {});
  }

  private static String said(ProofReport report) {
    return report.premises().text()
        + report.with(Outcome.VIOLATED).stream().map(ProofReport.Obligation::property).toList()
        + report.notes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          A == 1; ; HOLDS; is Init and the next-state action is Next, both from a guess
          Spec == Init /\\ [][Next \\/ Leap]_n; ; VIOLATED; is Next \\/ Leap, both from Spec
          Spec == n = 9 /\\ [][Next]_n; ; VIOLATED; Spec's start breaks Inv
          Spec == Whole; INIT Init NEXT Leap; VIOLATED; is Leap, both from M.cfg
          Spec == Whole & Wild == Init /\\ [][Leap]_n; SPECIFICATION Wild; VIOLATED; SPECIFICATION Wild
          Run(A) == LET v == <<n>> IN [][A]_v & Spec == Init /\\ Run(Leap); ; VIOLATED; Leap breaks
          Both(P, Q) == P /\\ Q /\\ WF_n(Next) & Spec == Both(Init, [][Leap]_n); ; VIOLATED; Leap breaks
          Spec == Whole /\\ \\A i \\in 1..2 : WF_n(ENABLED Leap /\\ Next); ; HOLDS; from Spec.[][]
          Spec == Init /\\ [][UNCHANGED n \\/ Next]_n; ; HOLDS; action is Next,
          Spec == Init /\\ [][Next \\/ Leap]_n /\\ [][n' < 5]_n; ; HOLDS; (Next \\/ Leap) /\\ (the formula at M.tla:3)
          Spec == Init /\\ [][Next \\/ Leap]_n /\\ [](n < 5); ; VIOLATED; at M.tla:3 is not assumed
          VARIABLE m & Spec == Init /\\ [][Next /\\ m' = m]_m; ; VIOLATED; leaves out n
          EXTENDS Integers & VARIABLE k & D == INSTANCE Dial WITH n <- k & Inv == k \\in 0..3 & Spec == D!Whole; ; VIOLATED; Next breaks Inv
          Spec == Whole; SPECIFICATION Spec CONSTANT Next <- Leap; VIOLATED; with Next <- Leap
          Spec == Whole; CONSTANT Top = 5; VIOLATED; with Top = 5
          Spec == Whole; CONSTANT Top = 3; HOLDS; with Top = 3
          EXTENDS Integers & VARIABLE n & D == INSTANCE Dial & Inv == D!Inv & Spec == D!Whole & Six == 6; CONSTANT Top <- [Dial] Six; VIOLATED; Top <- [Dial] Six
          CONSTANT F(_) & Same(i) == i & Spec == Init /\\ [][n' = F(n)]_n; CONSTANT F <- Same; HOLDS; with F <- Same
          On == {} & Off == 0 & Spec == Init /\\ [][Leap /\\ Off \\in On]_n; CONSTANT On = {a, "b"} Off = a; VIOLATED; On = {a, "b"}
          On == {0} & Off == 0 & Spec == Init /\\ [][Next \\/ (Off \\in On /\\ Leap)]_n; CONSTANT On = {a, 0} Off = b; HOLDS; Off = b
          CONSTANT a & Off == 0 & Spec == Init /\\ [][Next \\/ (Leap /\\ Off # a)]_n; CONSTANT a = a Off = a; HOLDS; Off = a
          CONSTANT K & ASSUME K \\in Nat & Spec == Init /\\ [][n' = K]_n; CONSTANT K = 1; VIOLATED; gives for K are not used
          Few == 0..1 & Spec == Init /\\ [][n' \\in Nat]_n; CONSTANT Nat <- Few; VIOLATED; gives for Nat are not used
          EXTENDS Integers & VARIABLE n & INSTANCE Dial; CONSTANT Next <- Leap SPECIFICATION Whole; HOLDS; write Next <- [Dial] Leap.
          EXTENDS Integers & VARIABLE n & INSTANCE Dial & Spec == Whole /\\ n < Top; CONSTANT Top = 9; HOLDS; write Top <- [Dial] Other.
          Idle == 1; CONSTANT Idle = 2; HOLDS; M.cfg's Idle = 2 is not used
          A == 1; CONSTANT Tip = 2; HOLDS; M.cfg's Tip = 2 is not used
          CONSTANT S & Out(T) == CHOOSE v : v \\notin T & Spec == Init /\\ [][Next \\/ (Leap /\\ Out(S) # Out(S))]_n; ; HOLDS; from Spec
          CONSTANT S, R & Out(T) == CHOOSE v : v \\notin T & Spec == Init /\\ [][Next \\/ (Leap /\\ S = R /\\ Out(S) # Out(R))]_n; ; HOLDS; from Spec
          CONSTANT S, R & Out(T) == CHOOSE v : v \\notin T & Spec == Init /\\ [][Next \\/ (Leap /\\ Out(S) # Out(R))]_n; ; VIOLATED; breaks Inv
          Low == n < 5; INIT Init NEXT Leap CONSTRAINT Low; VIOLATED; (Low) only bound
          """)
  void takesTheSystemFromTheConfigurationOrSpecAndSaysWhich(
      String body, String configuration, Outcome outcome, String shown) throws Exception {
    ProofReport report = prove(body, configuration, "", "");

    assertThat(report.outcome()).as(said(report)).isEqualTo(outcome);
    assertThat(said(report)).contains(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Spec == Whole \\/ (Init /\\ [][Leap]_n); ; M.tla:3: Spec has no
          Or(P, Q) == P \\/ Q & Spec == Init /\\ Or([][Next]_n, [][Leap]_n); ; has no [][Next]_vars
          A == 1; SPECIFICATION Hole; M.cfg:1: the spec does not define Hole
          A == 1; SPECIFICATION Whole NEXT Leap; but not both
          More == Next \\/ Leap; CONSTANT Next <- More; depend on itself
          CONSTANT K & ASSUME K < 2 & Now == n; CONSTANT K <- Now; M.tla:4: with K <- Now, this ASSUME is about a variable
          AXIOM Top < 2 & Soon == n'; INIT Init NEXT Leap CONSTANT Top <- Soon; this AXIOM is about a variable
          A == 1; CONSTANT Top <- Tip; does not define Tip
          F(i) == i; CONSTANT F(1) = 2; one by one
          A == 1; CONSTANT Top = {1 2}; M.cfg:1: syntax error
          """)
  void refusesWhatItCannotFollow(String body, String configuration, String message) {
    assertThatThrownBy(() -> prove(body, configuration, "", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNameInTheRequestWinsAndWhatItReplacesIsNotRead() throws Exception {
    ProofReport report =
        prove("Spec == ENABLED Next /\\ [][Leap]_n", "SPECIFICATION Spec", "Init", "");

    assertThat(said(report)).contains("Init, from --init,", "Leap breaks Inv");
  }

  @Test
  void everyAxiomThatIsAssumedIsNamed() throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write("Base", "EXTENDS Dial\nCONSTANT K\nAXIOM Small == K \\in 0..4");
    bench.write("Lie", "CONSTANT K\nAXIOM Big == K = 9");

    ProofReport report =
        prove(
            "EXTENDS Base & AXIOM K > 0 & L == INSTANCE Lie & Spec == Init /\\ [][n' = K]_n",
            null,
            "",
            "");

    assertThat(report.outcome()).isEqualTo(Outcome.HOLDS);
    assertThat(report.premises().axioms())
        .hasSameElementsAs(List.of("AXIOM Small (Base.tla:4)", "the AXIOM at M.tla:3"));
  }
}
