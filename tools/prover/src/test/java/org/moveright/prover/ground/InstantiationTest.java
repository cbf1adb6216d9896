package org.moveright.prover.ground;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstantiationTest {
  private static final String NAMES =
      """
      (declare-fun p (Int) Bool) (declare-fun q (Int) Bool) (declare-fun r (Int Int) Bool)
      (declare-fun f (Int) Int) (declare-const a Int) (declare-const b Int)
      """;

  /** Returns which of some formulas, with a | between them, were found to contradict each other. */
  private static Optional<Set<Integer>> contradiction(String formulas) {
    String script = NAMES + "(assert " + formulas.replace("|", ") (assert ") + ")";
    try (Context z3 = new Context();
        NodeTable table = new NodeTable();
        Instantiation run =
            new Instantiation(
                table, z3, new Instantiation.Budget(20, 8), Instant.now().plusSeconds(600))) {
      for (BoolExpr formula : z3.parseSMTLIB2String(script, null, null, null, null)) {
        run.addTracked(formula);
      }
      return run.run() == Instantiation.Result.CONTRADICTION
          ? Optional.of(run.needed())
          : Optional.empty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Each existential has its own witness, and another for each outer value.
        "(not (forall ((x Int)) (p x))) | (not (forall ((x Int)) (not (p x))))",
        "(forall ((x Int)) (not (forall ((y Int)) (not (= (f y) x))))) | (not (= a b))",
        // A quantifier that may be false gives no instance, and one that may be true no witness.
        "(or (forall ((x Int)) (p x)) (forall ((x Int)) (q x))) | (not (p a))",
        "(or (forall ((x Int)) (p x)) (forall ((x Int)) (q x))) | (not (q a))",
        "(or (not (forall ((x Int)) (<= x x))) (q a))",
        // The variables are told apart.
        "(forall ((x Int)) (or (p x) (forall ((y Int)) (or (q y) (r x y))))) | (not (p a))"
            + " | (not (q b)) | (not (r a a)) | (not (r b b))",
        // A trigger is not asserted.
        "(forall ((x Int)) (! (q x) :pattern ((p x)))) | (not (p a))"
      })
  void findsNoContradictionWhereThereIsAModel(String formulas) {
    assertThat(contradiction(formulas)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(forall ((x Int) (y Int)) (or (not (r x y)) (p x))) | (r a b) | (not (p a))",
        "(forall ((x Int)) (p (+ x 1))) | (not (p a))",
        "(forall ((x Int)) (not (and (<= a x) (<= x b)))) | (<= a b)",
        "(forall ((x Int)) (! (q x) :pattern ((f x)))) | (not (q a)) | (= (f a) b)",
        "(forall ((x Int)) (not (forall ((y Int)) (not (r x y)))))"
            + " | (not (forall ((x Int)) (not (forall ((y Int)) (not (r x y))))))"
      })
  void findsOneWhereThereIsNone(String formulas) {
    assertThat(contradiction(formulas)).isPresent();
  }

  @Test
  void aFormulaThatMakesTermsForEverIsNeitherInTheWayNorNeeded() {
    assertThat(
            contradiction(
                "(forall ((x Int)) (or (not (q x)) (and (q (f x)) (not (<= (f x) x))))) | (q a)"
                    + " | (p a) | (forall ((x Int)) (or (not (p x)) (p (f x))))"
                    + " | (not (p (f (f a))))"))
        .contains(Set.of(2, 3, 4));
  }
}
