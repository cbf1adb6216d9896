package org.moveright.properties.packed;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

import com.google.common.math.LongMath;

/** An exact fraction in lowest terms, with a positive denominator. An overflow throws. */
record Fraction(long numerator, long denominator) {
  static final Fraction ONE = new Fraction(1, 1);

  Fraction {
    long common = LongMath.gcd(Math.abs(numerator), denominator);
    numerator /= common;
    denominator /= common;
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        addExact(
            multiplyExact(numerator, other.denominator),
            multiplyExact(other.numerator, denominator)),
        multiplyExact(denominator, other.denominator));
  }

  Fraction minus(Fraction other) {
    return plus(other.times(-1));
  }

  Fraction times(long factor) {
    return new Fraction(multiplyExact(numerator, factor), denominator);
  }

  Fraction times(Fraction factor) {
    return times(factor.numerator).over(factor.denominator);
  }

  Fraction over(long divisor) {
    return new Fraction(numerator, multiplyExact(denominator, divisor));
  }

  Fraction over(Fraction divisor) {
    return times(divisor.denominator).over(divisor.numerator);
  }

  Fraction inverse() {
    return ONE.over(this);
  }

  boolean exceeds(Fraction other) {
    return multiplyExact(numerator, other.denominator)
        > multiplyExact(other.numerator, denominator);
  }

  int floor() {
    return Math.toIntExact(Math.floorDiv(numerator, denominator));
  }

  int ceiling() {
    return -times(-1).floor();
  }

  @Override
  public String toString() {
    return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
  }
}
