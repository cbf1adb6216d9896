package org.moveright.prover.solve;

import java.util.List;
import org.moveright.prover.encode.Size;
import org.moveright.prover.ground.Instantiation.Budget;
import org.moveright.prover.solve.Z3Run.Style;

/** The attempts at a question. All questions get one pass before any gets the next. */
enum Pass {
  QUICK,
  THOROUGH,
  PATIENT;

  sealed interface Attempt {}

  /** An attempt at a proof, with instances that we choose. A frugal one has no costly axiom. */
  record Ground(Conjuncts from, Budget budget, boolean isFrugal) implements Attempt {}

  /** An attempt at a proof, with instances that Z3 chooses. */
  record Quantified(Conjuncts from, int effort, Style style) implements Attempt {}

  /** An attempt at an example. The effort limits Z3, and the operations the translation. */
  record Small(Size size, int effort, long operations) implements Attempt {}

  /** Attempts at an example in each of {@link ConstantRoles#instances}. */
  record Ordinary(int few, int most, Small within) implements Attempt {}

  /** Which conjuncts an attempt at a proof assumes. */
  enum Conjuncts {
    /** The goal's own, the types, and those that were needed for its conjunct or its action. */
    LEARNED,
    ALL
  }

  private static final int LITTLE = 400_000;
  private static final int MUCH = 5_000_000;
  static final int EXAMPLE = 30_000_000;

  List<Attempt> attempts(Question question) {
    Attempt usual = new Quantified(Conjuncts.ALL, LITTLE, Style.USUAL);
    Attempt wide = new Ground(Conjuncts.ALL, new Budget(100, 8), false);
    return switch (this) {
      case QUICK ->
          question.goal == null
              ? List.of(ordinary(1, 1, 2), ordinary(1, 4, 2), ordinary(2, 2, 2), brief(2))
              : List.of(
                  new Ground(Conjuncts.LEARNED, new Budget(8, 2), true),
                  new Ground(Conjuncts.ALL, new Budget(30, 4), false));
      case THOROUGH -> {
        if (question.goal == null) {
          yield List.of(
              ordinary(1, 1, 3), ordinary(2, 4, 2), ordinary(1, 6, 3), usual, small(2), wide);
        }
        Attempt two = ordinary(2, 2, 2);
        Attempt four = ordinary(1, 4, 2);
        Attempt six = ordinary(1, 6, 2);
        yield question.looksFalse
            ? List.of(brief(1), brief(2), two, four, six, usual, brief(3), wide)
            : List.of(
                brief(1),
                wide,
                brief(2),
                two,
                four,
                learned(20),
                six,
                usual,
                brief(3),
                learned(100));
      }
      case PATIENT ->
          List.of(
              new Quantified(Conjuncts.LEARNED, 3 * LITTLE, Style.USUAL),
              new Quantified(Conjuncts.ALL, 3 * LITTLE, Style.SHALLOW),
              new Quantified(Conjuncts.ALL, 3 * LITTLE, Style.BY_MODELS),
              new Ground(Conjuncts.ALL, new Budget(60, 3), true),
              small(2),
              ordinary(2, 2, 3),
              ordinary(2, 4, 2),
              ordinary(1, 6, 4),
              ordinary(2, 6, 4),
              small(3),
              ordinary(2, 8, 4),
              small(4),
              new Ground(Conjuncts.ALL, new Budget(400, 20), false),
              new Quantified(Conjuncts.ALL, MUCH, Style.USUAL),
              new Small(new Size(2, false), MUCH, Long.MAX_VALUE),
              small(6),
              new Quantified(Conjuncts.ALL, MUCH, Style.SHALLOW),
              new Quantified(Conjuncts.ALL, MUCH, Style.BY_MODELS),
              small(8),
              small(12),
              new Quantified(Conjuncts.ALL, 0, Style.USUAL),
              small(20),
              small(40));
    };
  }

  private static Attempt learned(int rounds) {
    return new Ground(Conjuncts.LEARNED, new Budget(rounds, 8), false);
  }

  private static Attempt brief(int members) {
    return new Small(Size.upTo(members), MUCH, 40_000);
  }

  private static Attempt ordinary(int few, int most, int size) {
    return new Ordinary(few, most, small(size));
  }

  private static Small small(int members) {
    return new Small(Size.upTo(members), EXAMPLE, Long.MAX_VALUE);
  }
}
