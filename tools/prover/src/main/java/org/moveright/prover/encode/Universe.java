package org.moveright.prover.encode;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Constructor;
import com.microsoft.z3.Context;
import com.microsoft.z3.DatatypeSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The one sort of all TLA+ values: a datatype with a case for each kind. A set, a function or a
 * model value is only a serial number, which uninterpreted functions say more about.
 */
public final class Universe {
  /** One case of the datatype. */
  public static final class Case {
    private final FuncDecl<?> constructor;
    private final FuncDecl<?> tester;
    private final FuncDecl<?>[] accessors;

    private Case(DatatypeSort<?> sort, int index) {
      constructor = sort.getConstructors()[index];
      tester = sort.getRecognizers()[index];
      accessors = sort.getAccessors()[index];
    }

    Expr<?> make(Expr<?>... parts) {
      return constructor.apply(parts);
    }

    public BoolExpr is(Expr<?> value) {
      return (BoolExpr) tester.apply(value);
    }

    /** Of a value of another kind this is unspecified, in Z3 as in TLA+. */
    Expr<?> part(Expr<?> value, int index) {
      return accessors[index].apply(value);
    }
  }

  public final DatatypeSort<?> sort;
  public final Case integer;
  public final Case bool;
  public final Case text;
  public final Case modelValue;
  public final Case set;
  public final Case function;
  public final Map<List<String>, Case> records = new LinkedHashMap<>();

  /** The strings that were met. Each one's serial number is its place here. */
  public final List<String> texts = new ArrayList<>();

  /** Makes the sort for the small encodings, each of whose values can be shown. */
  public Universe(Context z3, Collection<List<String>> layouts) {
    this(z3, layouts, "Value", List.of());
  }

  /**
   * Makes the sort for the general encoding, which has a case for values of no known kind. Z3 takes
   * the first case wherever it is free to, and in this one it need not tell values apart by
   * arithmetic.
   */
  public static Universe general(Context z3, Collection<List<String>> layouts) {
    Sort[] token = {z3.mkUninterpretedSort("Token")};
    return new Universe(z3, layouts, "AnyValue", List.of(constructor(z3, "token", token)));
  }

  private Universe(
      Context z3, Collection<List<String>> layouts, String name, List<Constructor<Object>> first) {
    List<Constructor<Object>> cases = new ArrayList<>(first);
    for (String kind : List.of("integer", "bool", "text", "model", "set", "function")) {
      cases.add(
          constructor(
              z3, kind, new Sort[] {kind.equals("bool") ? z3.getBoolSort() : z3.getIntSort()}));
    }
    for (List<String> fields : layouts) {
      // A null sort stands for the datatype itself.
      cases.add(constructor(z3, "record" + cases.size(), new Sort[fields.size()]));
    }
    @SuppressWarnings("unchecked") // Z3 wants an array of a generic type.
    Constructor<Object>[] array = (Constructor<Object>[]) cases.toArray(Constructor<?>[]::new);
    sort = z3.mkDatatypeSort(name, array);
    int index = first.size();
    integer = new Case(sort, index++);
    bool = new Case(sort, index++);
    text = new Case(sort, index++);
    modelValue = new Case(sort, index++);
    set = new Case(sort, index++);
    function = new Case(sort, index++);
    for (List<String> fields : layouts) {
      records.put(fields, new Case(sort, index++));
    }
  }

  private static Constructor<Object> constructor(Context z3, String name, Sort[] sorts) {
    String[] parts =
        IntStream.range(0, sorts.length).mapToObj(i -> name + "!part" + i).toArray(String[]::new);
    return z3.mkConstructor(name + "!make", name + "!is", parts, sorts, new int[sorts.length]);
  }

  Case recordOf(List<String> fields) {
    return requireNonNull(records.get(fields));
  }

  int serialNumber(String string) {
    if (!texts.contains(string)) {
      texts.add(string);
    }
    return texts.indexOf(string);
  }
}
