package org.moveright.properties.packed;

import static java.math.RoundingMode.CEILING;
import static org.moveright.properties.packed.Fraction.ONE;

import com.google.common.math.IntMath;
import java.util.List;
import org.moveright.packed.Densities;

/**
 * The thresholds of §4 by the paper's formulas, and the bounds that follow from them. No constant
 * here is fitted to a run. The arguments take it that an insert's window ends up no sparser than
 * the ideal density, and a remove's no denser. Rounding could spoil that for other thresholds than
 * those of {@link #SHIPPED}.
 */
record Thresholds(Densities densities) {
  static final Thresholds PAPER = new Thresholds(Densities.PAPER);
  static final List<Thresholds> SHIPPED = List.of(PAPER, new Thresholds(Densities.TIGHT));

  Fraction rhoMin() {
    return new Fraction(densities.rhoMin(), densities.denominator());
  }

  Fraction rhoMax() {
    return new Fraction(densities.rhoMax(), densities.denominator());
  }

  Fraction tauMin() {
    return new Fraction(densities.tauMin(), densities.denominator());
  }

  /** Returns d, the density of a new array. The paper prints a difference for this sum. */
  Fraction ideal() {
    return rhoMax().plus(tauMin()).over(2);
  }

  static int lg(int slots) {
    return IntMath.log2(slots, CEILING);
  }

  /** Returns τ for a window in an array of this length. */
  Fraction upper(int window, int length) {
    return ONE.minus(share(ONE.minus(tauMin()), window, length));
  }

  /** Returns ρ for a window in an array of this length. */
  Fraction lower(int window, int length) {
    return rhoMin().plus(share(rhoMax().minus(rhoMin()), window, length));
  }

  /** The paper gives a single slot no level. It gets that of two. */
  private static Fraction share(Fraction delta, int window, int length) {
    return delta.times(Math.max(0, lg(window) - 1)).over(lg(length) - 1);
  }

  /** Returns g, the greatest distance between neighbours. No window is spread thinner than ρmin. */
  int widestStep() {
    return rhoMin().inverse().ceiling();
  }

  /**
   * Returns the most slots for each entry. An array has under 2.4 times the slots of its first
   * active region, and shrinks once half of that is gone. The other half has an entry in every g.
   */
  Fraction slotsAnEntry() {
    return new Fraction(24, 5).times(widestStep());
  }

  /**
   * Returns Lemma 7's c: an array of m slots serves at least cm - 1 updates. By the lemma's
   * argument, each prefix of s slots has been paid for by sd entries, present or removed. So before
   * the array grows, inserts have paid for its spare slots, a sixth at least. Before it shrinks,
   * removes have paid for half of its first active region, which is over a fifth. The 1 is
   * rounding.
   */
  Fraction updatesASlot() {
    return ideal().over(6);
  }

  /**
   * Returns the c of {@link #movesAnUpdate}, for the rebalances of inserts or of removes.
   *
   * <p>For each level i, take the most by which disjoint runs of slots together exceed τi, less one
   * entry for each run. That is 0 in a new array, and rounding included, an update adds at most 3.
   * Let Δ be the step between thresholds. An insert's window on level i begins with 2^(i-1) slots
   * that exceed τi + Δ, so it takes Δ·2^(i-1) away, and it moves at most 2^i entries. Each level
   * therefore costs 6/Δ moves an update, and 1/Δ is (lg m - 1)/(1 - τmin). Removes are the mirror
   * image, with the shortfall from ρi, and with windows that hold only ρmax·2^i entries and one.
   */
  Fraction movesFactor(boolean ofInserts) {
    return ofInserts
        ? ONE.minus(tauMin()).inverse().times(6)
        : rhoMax().over(rhoMax().minus(rhoMin())).times(6);
  }

  /**
   * Returns c(lg m - 1)² + 1, which bounds the mean over any first part of an array's life.
   *
   * @param share the part of c to allow. Only 1 follows from the argument
   */
  int movesAnUpdate(boolean ofInserts, int length, Fraction share) {
    long levels = lg(length) - 1L;
    return movesFactor(ofInserts).times(share).times(levels * levels).ceiling() + 1;
  }

  @Override
  public String toString() {
    return "ρmin = " + rhoMin() + ", ρmax = " + rhoMax() + " and τmin = " + tauMin();
  }
}
