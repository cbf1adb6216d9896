package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Range;

/**
 * Writes membership in {@code 1..(i + 1)} as membership in {@code 1..i}, but for one {@linkplain
 * Pointwise point}. What is counted over a range that a step moves then changes only there.
 */
final class MovingBounds {
  private static final BigInteger LONGEST_MOVE = BigInteger.TWO;

  private final Encoding e;
  private final Set<IntExpr> moving = new HashSet<>();

  MovingBounds(Encoding encoding) {
    e = encoding;
  }

  /** Notes a bound that depends on a variable. */
  void note(IntExpr bound) {
    moving.add(bound);
  }

  BoolExpr has(Range range, SymbolicValue value) {
    List<IntExpr> points = new ArrayList<>();
    Range still = new Range(still(range.low(), 0, points), still(range.high(), 1, points));
    BoolExpr isPoint =
        e.logic.or(points.stream().map(point -> e.values.equal(value, new Int(point))).toList());
    return (BoolExpr) e.logic.ite(isPoint, e.sets.has(range, value), e.sets.has(still, value));
  }

  /**
   * Returns a bound without the literal that is added to it, and collects the numbers that are
   * within just one of the two. For an upper bound, those lie one higher.
   */
  private @Nullable IntExpr still(@Nullable IntExpr bound, int higher, List<IntExpr> points) {
    if (bound == null || !moving.contains(bound)) {
      return bound;
    }
    Expr<?> base = bound;
    BigInteger move = BigInteger.ZERO;
    while ((base.isAdd() || base.isSub())
        && base.getNumArgs() == 2
        && base.getArgs()[1] instanceof IntNum literal) {
      move =
          base.isAdd() ? move.add(literal.getBigInteger()) : move.subtract(literal.getBigInteger());
      base = base.getArgs()[0];
    }
    if (move.abs().compareTo(LONGEST_MOVE) > 0) {
      return bound;
    }
    for (int i = Math.min(0, move.intValue()); i < Math.max(0, move.intValue()); i++) {
      points.add(e.logic.plus((IntExpr) base, i + higher));
    }
    return (IntExpr) base;
  }
}
