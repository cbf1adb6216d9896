package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Fun;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.SymbolicValue.Text;
import org.moveright.prover.term.Term;

/** Functions, records and tuples, which in TLA+ are all functions. */
public final class Mappings {
  private final Encoding e;

  /** What functions give outside their domains, and the parts of that. */
  private final Set<Expr<?>> strays = new HashSet<>();

  Mappings(Encoding encoding) {
    e = encoding;
  }

  /** Makes a function. What it gives outside its domain is unrelated to any other function. */
  Fun function(SetOf domain, UnaryOperator<SymbolicValue> inside) {
    return function(domain, inside, e.logic.newName("outside"), e.logic.bound());
  }

  Fun function(
      SetOf domain, UnaryOperator<SymbolicValue> inside, String name, List<Expr<?>> arguments) {
    return new Fun(
        domain,
        inside,
        key ->
            stray(
                e.logic.unknown(
                    name,
                    e.universe.sort,
                    Logic.with(arguments, e.values.termOrUnspecified(key)))));
  }

  private Any stray(Expr<?> term) {
    strays.add(term);
    return new Any(term);
  }

  /** Makes a function from a list of keys. Where two are equal, the first one counts. */
  UnaryOperator<SymbolicValue> table(List<Member> keys, List<SymbolicValue> values) {
    return key -> {
      SymbolicValue result = values.isEmpty() ? key : values.get(values.size() - 1);
      for (int i = values.size() - 2; i >= 0; i--) {
        BoolExpr matches =
            e.logic.and(keys.get(i).guard(), e.values.equal(key, keys.get(i).value()));
        result = e.values.ite(matches, values.get(i), result);
      }
      return result;
    };
  }

  List<Member> keys(List<String> fields) {
    return fields.stream()
        .<SymbolicValue>map(
            field -> Term.isTuple(fields) ? new Int(e.logic.z3.mkInt(field)) : new Text(field))
        .map(key -> new Member(e.logic.yes, key))
        .toList();
  }

  public BoolExpr isFunction(SymbolicValue value) {
    if (value instanceof Either either) {
      return e.values.test(either, this::isFunction);
    } else if (value instanceof Any || value instanceof SetOf) {
      Expr<?> term = e.values.term(value);
      List<BoolExpr> kinds = new ArrayList<>(List.of(e.universe.function.is(term)));
      e.universe.records.values().forEach(kind -> kinds.add(kind.is(term)));
      return e.logic.or(kinds);
    }
    return e.logic.truth(value instanceof Fun || value instanceof Rec);
  }

  SetOf domain(SymbolicValue value) {
    if (value instanceof Fun function) {
      return function.domain();
    } else if (value instanceof Rec record) {
      return new Listed(keys(record.fields()));
    } else if (value instanceof Either either) {
      return e.sets.ite(either.condition(), domain(either.then()), domain(either.otherwise()));
    }
    Expr<?> term = e.values.termOrUnspecified(value);
    SetOf domain = e.sets.of(new Any(e.logic.unknown("domain!", e.universe.sort, List.of(term))));
    for (var layout : e.universe.records.entrySet()) {
      domain = e.sets.ite(layout.getValue().is(term), new Listed(keys(layout.getKey())), domain);
    }
    return domain;
  }

  public SymbolicValue apply(SymbolicValue value, SymbolicValue key) {
    if (value instanceof Either either) {
      return e.values.ite(
          either.condition(), apply(either.then(), key), apply(either.otherwise(), key));
    } else if (value instanceof Fun function) {
      return e.values.ite(
          e.guards.simplify(e.sets.has(function.domain(), key)),
          function.inside().apply(key),
          function.outside().apply(key));
    }
    // An example must give one result for equal keys. A proof need not know that.
    boolean namesKey = e.size.isSmall() && value instanceof Any;
    List<Expr<?>> both =
        List.of(
            e.values.termOrUnspecified(value),
            namesKey ? e.values.term(key) : e.values.termOrUnspecified(key));
    Expr<?> applied = e.logic.unknown("apply!", e.universe.sort, both);
    if (value instanceof Any && isNoRecord(both.get(0))) {
      return stray(applied);
    }
    SymbolicValue result = new Any(applied);
    if (value instanceof Rec record) {
      return e.values.ite(e.sets.has(domain(record), key), inside(record, key), result);
    }
    for (var layout : e.universe.records.entrySet()) {
      Rec record = fieldsOf(both.get(0), layout.getKey());
      BoolExpr applies =
          e.logic.and(layout.getValue().is(both.get(0)), e.sets.has(domain(record), key));
      result = e.values.ite(applies, inside(record, key), result);
    }
    return result;
  }

  /**
   * Says whether to leave out the cases in which a term is a record, which would be most of the
   * formula where records are read from functions. For a stray value, a proof may forget them, and
   * an example may do without them.
   */
  private boolean isNoRecord(Expr<?> term) {
    if (!strays.contains(term) || (e.size.isSmall() && !e.logic.bound().isEmpty())) {
      return false;
    } else if (e.size.isSmall()) {
      e.universe.records.values().forEach(kind -> e.logic.require(e.logic.not(kind.is(term))));
    }
    return true;
  }

  /** Applies a function to a key that is known to be in its domain. */
  SymbolicValue inside(SymbolicValue value, SymbolicValue key) {
    if (value instanceof Either either) {
      return e.values.ite(
          either.condition(), inside(either.then(), key), inside(either.otherwise(), key));
    } else if (value instanceof Rec record) {
      return table(keys(record.fields()), record.values()).apply(key);
    }
    return value instanceof Fun function ? function.inside().apply(key) : apply(value, key);
  }

  SymbolicValue except(
      SymbolicValue value, SymbolicValue key, UnaryOperator<SymbolicValue> change) {
    if (value instanceof Either either) {
      return e.values.ite(
          either.condition(),
          except(either.then(), key, change),
          except(either.otherwise(), key, change));
    } else if (value instanceof Rec record) {
      List<SymbolicValue> fields = new ArrayList<>();
      for (Member field : keys(record.fields())) {
        SymbolicValue old = record.values().get(fields.size());
        BoolExpr hit = e.values.equal(key, field.value());
        fields.add(hit.equals(e.logic.no) ? old : e.values.ite(hit, change.apply(old), old));
      }
      return new Rec(record.fields(), fields);
    }
    SymbolicValue changed = change.apply(inside(value, key));
    return function(
        domain(value), x -> e.values.ite(e.values.equal(x, key), changed, inside(value, x)));
  }

  BoolExpr equal(SymbolicValue a, SymbolicValue b) {
    SetOf domain = domain(a instanceof Fun ? a : b);
    return isFunctionOn(
        a instanceof Fun ? b : a,
        domain,
        (key, result) -> e.values.equal(result, inside(a instanceof Fun ? a : b, key)));
  }

  /**
   * Says whether a value is a function on just this domain, each of whose entries passes a test.
   */
  BoolExpr isFunctionOn(
      SymbolicValue value, SetOf domain, BiFunction<SymbolicValue, SymbolicValue, BoolExpr> test) {
    if (value instanceof Either either) {
      return e.values.test(either, side -> isFunctionOn(side, domain, test));
    }
    // Named once, so that all that follows speaks of the same thing.
    SymbolicValue function = value instanceof SetOf ? new Any(e.values.term(value)) : value;
    BoolExpr isFunction = isFunction(function);
    return isFunction.equals(e.logic.no)
        ? isFunction
        : e.logic.and(
            isFunction,
            e.sequences.hasDomain(function, domain),
            e.sets.all(domain, key -> test.apply(key, inside(function, key))));
  }

  /** Says whether a value is a record with just these fields, each of which passes a test. */
  BoolExpr isRecord(
      SymbolicValue value, List<String> fields, BiFunction<Integer, SymbolicValue, BoolExpr> test) {
    if (value instanceof Either either) {
      return e.values.test(either, side -> isRecord(side, fields, test));
    } else if (value instanceof Rec record && record.fields().equals(fields)) {
      return e.logic.and(
          IntStream.range(0, fields.size())
              .mapToObj(i -> test.apply(i, record.values().get(i)))
              .toList());
    } else if (value instanceof Fun function) {
      List<Member> keys = keys(fields);
      Rec record =
          new Rec(fields, keys.stream().map(key -> inside(function, key.value())).toList());
      SetOf domain =
          Term.isTuple(fields) ? e.sequences.upTo(e.logic.number(fields.size())) : new Listed(keys);
      return e.logic.and(e.values.equal(function.domain(), domain), isRecord(record, fields, test));
    } else if (value instanceof Any || value instanceof SetOf) {
      Expr<?> term = e.values.term(value);
      return e.logic.and(
          e.universe.recordOf(fields).is(term), isRecord(fieldsOf(term, fields), fields, test));
    }
    return e.logic.no;
  }

  Rec fieldsOf(Expr<?> term, List<String> fields) {
    Universe.Case kind = e.universe.recordOf(fields);
    return new Rec(
        fields,
        IntStream.range(0, fields.size())
            .<SymbolicValue>mapToObj(i -> new Any(kind.part(term, i)))
            .toList());
  }
}
