package org.moveright.packed;

/**
 * The density thresholds of §4, as fractions with one denominator. A window of k slots is on level
 * ⌈lg k⌉. From level 1 to the whole array's, the upper threshold falls evenly from 1 to τmin, and
 * the lower one rises from ρmin to ρmax.
 *
 * @param rhoMin the numerator of ρmin
 * @param rhoMax the numerator of ρmax
 * @param tauMin the numerator of τmin
 * @param denominator at most 1,000
 */
public record Densities(int rhoMin, int rhoMax, int tauMin, int denominator) {
  /** The paper's example: 1/8, 1/4 and 1/2. */
  public static final Densities PAPER = new Densities(1, 2, 4, 8);

  /** 1/4, 1/3 and 2/3, with which five keys fit in 16 slots. */
  public static final Densities TIGHT = new Densities(3, 4, 8, 12);

  /**
   * Requires {@code 0 < ρmin < ρmax < τmin}, and that the mean of ρmax and τmin is at most a half.
   * A resize then leaves a free slot after each key, so no call can set off two with no change
   * between them.
   */
  public Densities {
    if (rhoMin <= 0
        || rhoMax <= rhoMin
        || tauMin <= rhoMax
        || (long) rhoMax + tauMin > denominator
        || denominator > 1000) {
      throw new IllegalArgumentException(
          ("Densities need 0 < rhoMin < rhoMax < tauMin and rhoMax + tauMin <= denominator <= 1000,"
                  + " not %d, %d and %d over %d")
              .formatted(rhoMin, rhoMax, tauMin, denominator));
    }
  }

  /** Says whether so many entries in a window exceed τ, in an array of {@code 2^levels} slots. */
  public boolean isTooDense(int entries, int window, int levels) {
    long tau = denominator * (levels - 1L) - (level(window) - 1L) * (denominator - tauMin);
    return entries * (denominator * (levels - 1L)) > tau * window;
  }

  /** Says whether so many entries in a window fall short of ρ. */
  public boolean isTooSparse(int entries, int window, int levels) {
    long rho = rhoMin * (levels - 1L) + (level(window) - 1L) * (rhoMax - rhoMin);
    return entries * (denominator * (levels - 1L)) < rho * window;
  }

  private static int level(int window) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(window - 1));
  }

  /** Returns the most slots in which so many entries still reach ρmax. */
  int widestFor(int entries) {
    return (int) ((long) entries * denominator / rhoMax);
  }

  /** Returns the slot of the entry of this rank in a new array, at the mean of ρmax and τmin. */
  long idealSlot(int rank) {
    return 2L * rank * denominator / (rhoMax + tauMin);
  }
}
