package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.moveright.prover.encode.SymbolicValue.Any;

/**
 * A formula about any one value: whether it is in a set, or what it adds to a sum.
 *
 * <p>A step mostly changes such a formula at a few <i>points</i>, the t of each {@code x = t} in
 * it. Without those it is the formula from before the step, and Z3 need not find the difference.
 */
final class Pointwise {
  private static final String MEMBER = "point!";

  /** The open quantifiers' variables that the formula depends on. */
  final List<Expr<?>> arguments = new ArrayList<>();

  /** What stands for those in {@link #body}, so that their depth makes no difference. */
  final List<Expr<?>> parameters = new ArrayList<>();

  final Expr<?> member;
  final Expr<?> body;

  /**
   * Formulas with the same key mean the same. Its form varies between runs, so Z3 gets the body.
   */
  final Expr<?> key;

  private final Encoding e;
  private final Set<Expr<?>> parts = new LinkedHashSet<>();

  static Pointwise of(Encoding e, Function<SymbolicValue, Expr<?>> formula) {
    List<Expr<?>> open = e.logic.bound();
    Expr<?> x = e.logic.z3.mkConst(MEMBER + open.size(), e.universe.sort);
    return new Pointwise(e, open, x, e.logic.opening(x, () -> formula.apply(new Any(x))));
  }

  private Pointwise(Encoding encoding, List<Expr<?>> open, Expr<?> x, Expr<?> formula) {
    e = encoding;
    member = e.axioms.variable("member");
    Expr<?> plain = formula.simplify();
    Expr<?> renamed = formula.substitute(x, member);
    List<Expr<?>> replacements = new ArrayList<>();
    for (Expr<?> variable : open) {
      Expr<?> replacement = e.axioms.unused(variable);
      if (e.axioms.mentions(plain, variable)) {
        replacement = e.logic.z3.mkConst("parameter!" + parameters.size(), variable.getSort());
        arguments.add(variable);
        parameters.add(replacement);
      }
      replacements.add(replacement);
    }
    body = renamed.substitute(array(open), array(replacements));
    key = body.simplify();
  }

  /** Says whether a term is the value that some such formula is being built about. */
  static boolean isMember(Expr<?> term) {
    return term.isConst() && term.getFuncDecl().getName().toString().startsWith(MEMBER);
  }

  Expr<?> at(Expr<?> value) {
    return body.substitute(member, value);
  }

  /** Returns the formula as it is away from its points. Its arguments are this one's parameters. */
  Pointwise elsewhere() {
    Expr<?> rest = body;
    for (Expr<?> comparison : comparisons()) {
      rest = rest.substitute(comparison, e.logic.no);
    }
    return new Pointwise(e, parameters, member, rest);
  }

  boolean hasPoints() {
    return !comparisons().isEmpty();
  }

  /** Returns how much more the points count for here than they do {@link #elsewhere}. */
  IntExpr gain() {
    Pointwise rest = elsewhere();
    Expr<?> restBody = rest.body.substitute(array(rest.parameters), array(rest.arguments));
    IntExpr gain = e.logic.number(0);
    List<Expr<?>> earlier = new ArrayList<>();
    for (Expr<?> comparison : comparisons()) {
      Expr<?> point = otherSide(comparison);
      BoolExpr repeats =
          e.logic.or(earlier.stream().map(other -> e.logic.same(other, point)).toList());
      IntExpr more = e.values.minus(worth(at(point)), worth(restBody.substitute(member, point)));
      gain = e.values.plus(gain, (IntExpr) e.logic.ite(repeats, e.logic.number(0), more));
      earlier.add(point);
    }
    return gain;
  }

  private IntExpr worth(Expr<?> term) {
    return (IntExpr)
        (term instanceof BoolExpr in
            ? e.logic.ite(in, e.logic.number(1), e.logic.number(0))
            : term);
  }

  /** Returns the parts of the formula that are no formulas, and do not mention the member. */
  List<Expr<?>> fixedTerms() {
    return parts().stream()
        .filter(part -> !part.isBool() && !e.axioms.mentions(part, member))
        .toList();
  }

  private List<Expr<?>> comparisons() {
    return parts().stream()
        .filter(part -> part.isEq() && List.of(part.getArgs()).contains(member))
        .filter(comparison -> !e.axioms.mentions(otherSide(comparison), member))
        .toList();
  }

  /** Returns the parts that are under no quantifier. */
  private Set<Expr<?>> parts() {
    if (parts.isEmpty()) {
      collect(body);
    }
    return parts;
  }

  private void collect(Expr<?> term) {
    if (term.isApp() && parts.add(term)) {
      List.of(term.getArgs()).forEach(this::collect);
    }
  }

  private Expr<?> otherSide(Expr<?> comparison) {
    Expr<?>[] sides = comparison.getArgs();
    return sides[0].equals(member) ? sides[1] : sides[0];
  }

  private static Expr<?>[] array(List<Expr<?>> terms) {
    return terms.toArray(Expr<?>[]::new);
  }
}
