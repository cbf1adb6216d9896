package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds Z3's formulas, folds what is already decided, and knows which quantifiers are open. */
public final class Logic {
  public final Context z3;
  public final BoolExpr yes;
  final BoolExpr no;

  /** What defines the symbols that the translation made up. */
  public final Set<BoolExpr> axioms = new LinkedHashSet<>();

  private final Supplier<BoolExpr> reliedOn;
  private List<Expr<?>> bound = List.of();
  private int names;

  /** Each quantifier has a list of its own, which this maps to that of the one around it. */
  private final IdentityHashMap<List<Expr<?>>, List<Expr<?>>> around = new IdentityHashMap<>();

  Logic(Context z3, Supplier<BoolExpr> reliedOn) {
    this.z3 = z3;
    this.reliedOn = reliedOn;
    yes = z3.mkTrue();
    no = z3.mkFalse();
  }

  BoolExpr truth(boolean value) {
    return value ? yes : no;
  }

  public BoolExpr not(BoolExpr a) {
    if (a.equals(yes) || a.equals(no)) {
      return truth(a.equals(no));
    }
    return a.isNot() ? (BoolExpr) a.getArgs()[0] : z3.mkNot(a);
  }

  public BoolExpr and(BoolExpr... parts) {
    return and(List.of(parts));
  }

  BoolExpr and(List<BoolExpr> parts) {
    return junction(parts, yes, no);
  }

  BoolExpr or(BoolExpr... parts) {
    return or(List.of(parts));
  }

  public BoolExpr or(List<BoolExpr> parts) {
    return junction(parts, no, yes);
  }

  private BoolExpr junction(List<BoolExpr> parts, BoolExpr neutral, BoolExpr decisive) {
    BoolExpr[] rest =
        parts.stream().filter(p -> !p.equals(neutral)).distinct().toArray(BoolExpr[]::new);
    if (parts.contains(decisive)) {
      return decisive;
    }
    if (rest.length < 2) {
      return rest.length == 0 ? neutral : rest[0];
    }
    return neutral.equals(yes) ? z3.mkAnd(rest) : z3.mkOr(rest);
  }

  public BoolExpr implies(BoolExpr a, BoolExpr b) {
    return a.equals(b) ? yes : or(not(a), b);
  }

  /** Simplifies a formula that matters only where a guard holds. */
  BoolExpr given(BoolExpr guard, BoolExpr formula) {
    return (BoolExpr) termGiven(guard, formula);
  }

  Expr<?> termGiven(BoolExpr guard, Expr<?> term) {
    if (guard.isAnd()) {
      Expr<?> result = term;
      for (Expr<?> part : guard.getArgs()) {
        result = termGiven((BoolExpr) part, result);
      }
      return result;
    }
    return guard.equals(yes) ? term : term.substitute(guard, yes);
  }

  public BoolExpr same(Expr<?> a, Expr<?> b) {
    if (a.equals(b) || (a instanceof IntNum && b instanceof IntNum)) {
      return truth(a.equals(b));
    }
    return z3.mkEq(a, b);
  }

  Expr<?> ite(BoolExpr condition, Expr<?> a, Expr<?> b) {
    if (condition.equals(yes) || a.equals(b)) {
      return a;
    }
    return condition.equals(no) ? b : z3.mkITE(condition, a, b);
  }

  public IntExpr number(long value) {
    return z3.mkInt(value);
  }

  public BoolExpr atMost(IntExpr a, IntExpr b) {
    return a instanceof IntNum x && b instanceof IntNum y
        ? truth(x.getBigInteger().compareTo(y.getBigInteger()) <= 0)
        : z3.mkLe(a, b);
  }

  public IntExpr plus(IntExpr a, int offset) {
    if (a instanceof IntNum number) {
      return z3.mkInt(number.getBigInteger().add(BigInteger.valueOf(offset)).toString());
    }
    return offset == 0 ? a : (IntExpr) z3.mkAdd(a, number(offset));
  }

  /** A bound variable is named by its depth, so that equal formulas are the same to Z3. */
  BoolExpr exists(Sort sort, Function<Expr<?>, BoolExpr> body) {
    Expr<?> variable = z3.mkConst("bound!" + bound.size(), sort);
    BoolExpr inner = opening(variable, () -> body.apply(variable));
    return not(forAll(List.of(variable), not(inner)));
  }

  BoolExpr forAll(List<Expr<?>> variables, BoolExpr body) {
    return variables.isEmpty() || body.equals(yes) || body.equals(no)
        ? body
        : z3.mkForall(variables.toArray(Expr<?>[]::new), body, 1, null, null, null, null);
  }

  List<Expr<?>> bound() {
    return bound;
  }

  /** Returns what {@link #bound} gave within each open quantifier, from the outermost. */
  List<List<Expr<?>>> scopes() {
    List<List<Expr<?>>> scopes = new ArrayList<>();
    for (List<Expr<?>> scope = bound; scope != null; scope = around.get(scope)) {
      scopes.add(0, scope);
    }
    return scopes;
  }

  /** Does some work with one more quantifier open. */
  <T> T opening(Expr<?> variable, Supplier<T> work) {
    List<Expr<?>> inner = with(bound, variable);
    around.put(inner, bound);
    return within(inner, work);
  }

  /** Does some work with just these quantifiers open. */
  <T> T within(List<Expr<?>> variables, Supplier<T> work) {
    List<Expr<?>> before = bound;
    bound = variables;
    try {
      return work.get();
    } finally {
      bound = before;
    }
  }

  /** Adds an axiom, for all values of the open variables that {@link Guards} has not ruled out. */
  public void require(BoolExpr fact) {
    axioms.add(forAll(bound, implies(reliedOn.get(), fact)));
  }

  /** The names that are not made here have no #, so a spec's own names cannot meet them. */
  String newName(String hint) {
    return hint + "#" + names++;
  }

  /** Returns a new unknown, which may differ with each of the open quantifiers' variables. */
  public Expr<?> fresh(String hint, Sort sort) {
    return unknown(newName(hint), sort, bound);
  }

  /** Applies the uninterpreted function of this name. */
  public Expr<?> unknown(String name, Sort sort, List<? extends Expr<?>> arguments) {
    List<Sort> sorts = new ArrayList<>();
    arguments.forEach(argument -> sorts.add(argument.getSort()));
    return z3.mkFuncDecl(name, sorts.toArray(Sort[]::new), sort)
        .apply(arguments.toArray(Expr<?>[]::new));
  }

  BoolExpr holds(String name, List<? extends Expr<?>> arguments) {
    return (BoolExpr) unknown(name, z3.getBoolSort(), arguments);
  }

  static List<Expr<?>> with(List<Expr<?>> terms, Expr<?> more) {
    return Stream.<Expr<?>>concat(terms.stream(), Stream.of(more)).toList();
  }
}
