package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A TLA+ value whose shape is known here, and whose leaves are for Z3 to find. */
public sealed interface SymbolicValue {
  /** A value that is one term of Z3's. */
  sealed interface Scalar extends SymbolicValue {}

  record Bool(BoolExpr term) implements Scalar {}

  record Int(IntExpr term) implements Scalar {}

  record Text(String text) implements Scalar {}

  record ModelValue(String name) implements Scalar {}

  /** A term of the {@link Universe}: it may be a number, a set, a function or anything else. */
  record Any(Expr<?> term) implements Scalar {}

  /** A record, or a tuple if its fields are 1, 2 and so on. */
  record Rec(List<String> fields, List<SymbolicValue> values) implements SymbolicValue {}

  /** A function, with what it gives inside its domain and the unspecified rest. */
  record Fun(
      SetOf domain, UnaryOperator<SymbolicValue> inside, UnaryOperator<SymbolicValue> outside)
      implements SymbolicValue {}

  /** One of two values of different shapes. */
  record Either(BoolExpr condition, SymbolicValue then, SymbolicValue otherwise)
      implements SymbolicValue {}

  /** A set, by the way in which it was made. */
  sealed interface SetOf extends SymbolicValue {}

  /** A value that is in a set if its guard holds. Two members may turn out to be equal. */
  record Member(BoolExpr guard, SymbolicValue value) {}

  record Listed(List<Member> members) implements SetOf {}

  /** The integers between two bounds, either of which may be missing. */
  record Range(@Nullable IntExpr low, @Nullable IntExpr high) implements SetOf {}

  /** The members of an {@link Any}. */
  record Opaque(Expr<?> term) implements SetOf {}

  /** All values, which is what an unbounded quantifier ranges over. */
  record Everything() implements SetOf {}

  record Filter(SetOf base, Function<SymbolicValue, BoolExpr> test) implements SetOf {}

  record Union(SetOf left, SetOf right) implements SetOf {}

  /** If there is a source, it gives x for each y in the part for x. */
  record UnionOver(
      SetOf base,
      Function<SymbolicValue, SetOf> part,
      @Nullable UnaryOperator<SymbolicValue> source)
      implements SetOf {}

  record Powerset(SetOf base) implements SetOf {}

  record Functions(SetOf domain, SetOf range) implements SetOf {}

  record SequencesOf(SetOf entries) implements SetOf {}

  record Records(List<String> fields, List<SetOf> sets) implements SetOf {}
}
