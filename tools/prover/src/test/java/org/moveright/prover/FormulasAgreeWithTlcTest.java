package org.moveright.prover;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.Size;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.ground.Instantiation;
import org.moveright.prover.ground.NodeTable;
import org.moveright.prover.solve.Z3Run;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Printer;
import org.moveright.prover.term.Term;
import org.moveright.tla.tlc.TlcOutput;

/** TLC evaluates generated formulas in one state, and each encoding must give the same values. */
class FormulasAgreeWithTlcTest {
  private static final int ROUNDS = Integer.getInteger("formulas.rounds", 2);
  private static final int EFFORT = 400_000;

  private static final String CONFIGURATION =
      "CONSTANTS p1 = p1 p2 = p2 Nil = Nil P = {p1, p2} Q = {2} N = 2\nINIT Init NEXT Next INVARIANT Show";

  private static final List<String> formulas = new ArrayList<>();
  private static List<Boolean> expected;

  @TempDir static Path folder;

  @BeforeAll
  static void askTlc() throws Exception {
    Formulas generator = new Formulas(Long.getLong("formulas.seed", 1));
    IntStream.range(0, ROUNDS).forEach(round -> formulas.addAll(generator.round(1 + round % 3)));
    Workbench bench = new Workbench(folder);
    bench.write("Generated", module(formulas));
    TlcOutput output = bench.tlc("Generated", CONFIGURATION);
    expected = output.printedTuples("value").stream().map(tuple -> tuple.get(0).isTrue()).toList();
    assertThat(expected).as(output.error()).hasSameSizeAs(formulas);
    assertThat(expected.stream().filter(value -> value).count())
        .isBetween(formulas.size() / 4L, formulas.size() * 3L / 4);
  }

  @Test
  void bothEncodingsGiveTlcsValues() throws Exception {
    Problem problem = new Workbench(folder).problem("Generated");
    List<Term> terms = guards(problem);
    List<String> wrong = new ArrayList<>();
    List<String> unproved = new ArrayList<>();
    try (Context z3 = new Context()) {
      Universe universe = new Universe(z3, problem.layouts);
      Universe general = Universe.general(z3, problem.layouts);
      for (int i = 0; i < formulas.size(); i++) {
        Term truth = expected.get(i) ? terms.get(i) : terms.get(i).negated();
        // An example must exist with the true value, and none with the other.
        if (solve(z3, universe, problem, Size.upTo(5), truth) != Status.SATISFIABLE
            || solve(z3, universe, problem, Size.upTo(5), truth.negated())
                != Status.UNSATISFIABLE) {
          wrong.add("small encoding, should be " + expected.get(i) + ": " + formulas.get(i));
        }
        // The general encoding may fail to prove what is true. It may never prove what is false.
        if (solve(z3, general, problem, Size.ANY, truth) == Status.UNSATISFIABLE) {
          wrong.add("general encoding, should be " + expected.get(i) + ": " + formulas.get(i));
        }
        if (solve(z3, general, problem, Size.ANY, truth.negated()) != Status.UNSATISFIABLE) {
          unproved.add(formulas.get(i));
        }
      }
    }
    System.out.printf(
        "%d formulas, %d wrong, unproved: %s%n", formulas.size(), wrong.size(), unproved);
    assertThat(wrong).isEmpty();
    assertThat(unproved).hasSizeLessThan(formulas.size() / 20);
  }

  @Test
  void theSamplerGivesTlcsValuesAndSoDoesWhatIsPrintedOfAFormula() throws Exception {
    Problem problem = generated("Sampled", formulas);
    List<Datum> wanted = expected.stream().map(Datum::of).toList();
    assertThat(sampled(problem)).isEqualTo(wanted);

    Printer printer = problem.root.printer();
    List<Term> terms = guards(problem);
    List<String> printed =
        IntStream.range(0, formulas.size())
            .mapToObj(
                i -> printer.canWrite(terms.get(i)) ? printer.print(terms.get(i)) : formulas.get(i))
            .toList();
    assertThat(terms.subList(0, formulas.size()).stream().filter(printer::canWrite))
        .hasSizeGreaterThan(formulas.size() * 3 / 4);
    assertThat(sampled(generated("Printed", printed))).isEqualTo(wanted);
  }

  private static List<Datum> sampled(Problem of) {
    List<State> start = new ArrayList<>();
    Instance.configured(of)
        .orElseThrow()
        .stepper(of.init.branches().get(0))
        .anyStep(null, new Random(0), start::add);
    return guards(of).subList(0, formulas.size()).stream().map(start.get(0)::value).toList();
  }

  private static List<Term> guards(Problem of) {
    return of.actions.get(0).branches().get(0).facts();
  }

  private static Problem generated(String name, List<String> texts) throws Exception {
    Workbench bench = new Workbench(folder);
    bench.write(name, module(texts));
    Files.writeString(folder.resolve(name + ".cfg"), CONFIGURATION);
    return bench.problem(name);
  }

  private static Status solve(
      Context z3, Universe universe, Problem problem, Size size, Term fact) {
    return solve(z3, universe, problem, size, fact, size.isSmall() ? 0 : EFFORT);
  }

  static Status solve(
      Context z3, Universe universe, Problem problem, Size size, Term fact, int effort) {
    Instant deadline = Instant.now().plusSeconds(600);
    Encoding encoding = new Encoding(z3, universe, size, () -> deadline);
    EncodedStep step =
        new EncodedStep(encoding, problem.assumptions, problem.invariant(), Branch.EMPTY);
    BoolExpr formula = step.translator.truth(fact);
    if (!size.isSmall()) {
      try (NodeTable table = new NodeTable();
          Instantiation run =
              new Instantiation(table, z3, new Instantiation.Budget(6, 4), deadline)) {
        run.add(List.of(formula));
        run.add(step.hypotheses);
        run.add(encoding.logic.axioms);
        if (run.run() == Instantiation.Result.CONTRADICTION) {
          return Status.UNSATISFIABLE;
        }
      }
    }
    try (Z3Run run = new Z3Run(effort, Z3Run.Style.USUAL, deadline)) {
      run.add(step.hypotheses);
      run.add(List.of(formula));
      run.add(encoding.logic.axioms);
      return run.check();
    }
  }

  /** The formulas are the guards of an action, which is how the prover comes to read them. */
  private static String module(List<String> formulas) {
    return """
        EXTENDS Integers, Sequences, FiniteSets, TLC
        CONSTANTS p1, p2, Nil, P, Q, N
        VARIABLES n, s, f, g, r, o, m, q
        %s
        Inv ==
        %s
        Init == /\\ n = -3 /\\ s = {p2} /\\ f = (p1 :> 1 @@ p2 :> 2) /\\ r = [a |-> 1, b |-> "y"] /\\ o = Nil
                /\\ g = [i \\in 1..N |-> [p \\in P |-> i = f[p]]] /\\ m = {[a |-> 0, b |-> "x"], [c |-> p1]} /\\ q = <<2, 0>>
        %s
        Show == %s /\\ Inv
        Next == %s /\\ UNCHANGED <<n, s, f, g, r, o, m, q>>
        """
        .formatted(
            Formulas.ASSUMPTIONS + Formulas.DEFINITIONS,
            Formulas.STATE.indent(2),
            IntStream.range(0, formulas.size())
                .mapToObj(i -> "F" + i + " == " + formulas.get(i))
                .collect(Collectors.joining("\n")),
            each(formulas, "/\\ PrintT(<<\"value\", F%d>>)"),
            each(formulas, "/\\ F%d"));
  }

  private static String each(List<String> formulas, String format) {
    return IntStream.range(0, formulas.size())
        .mapToObj(i -> "\n  " + format.formatted(i))
        .collect(Collectors.joining("", "", "\n "));
  }
}
