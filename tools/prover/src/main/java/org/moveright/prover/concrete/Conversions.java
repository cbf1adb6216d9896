package org.moveright.prover.concrete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Term;
import org.moveright.tla.value.Value;

/** Turns data into terms, and into and out of the values that TLC and the prover print. */
public final class Conversions {
  private Conversions() {}

  /** Reads TLA+ notation. What is no finite value is unknown. */
  public static Datum parse(String text) {
    return fromValue(Value.parse(text));
  }

  private static Datum fromValue(Value value) {
    String text = value.toString();
    if (value instanceof Value.Function || value instanceof Value.Tuple) {
      Map<Datum, Datum> entries = new TreeMap<>();
      value.entries().forEach((key, result) -> entries.put(fromValue(key), fromValue(result)));
      return entries.containsKey(Datum.UNKNOWN) || entries.containsValue(Datum.UNKNOWN)
          ? Datum.UNKNOWN
          : new Table(Members.of(entries.keySet()), entries.values().toArray(new Datum[0]));
    } else if (value instanceof Value.SetOf || text.matches("-?\\d{1,3}\\.\\.-?\\d{1,3}")) {
      List<Datum> members = value.parts().stream().map(Conversions::fromValue).toList();
      return members.contains(Datum.UNKNOWN) ? Datum.UNKNOWN : Members.of(members);
    } else if (text.matches("-?\\d{1,15}")) {
      return new Datum.Num(Long.parseLong(text));
    } else if (text.matches("TRUE|FALSE")) {
      return Datum.of(value.isTrue());
    } else if (text.startsWith("\"")) {
      return new Datum.Name(value.bare().translateEscapes(), false);
    }
    return text.matches("(?!Nat$|Int$|\\d+$)\\w+") ? new Datum.Name(text, true) : Datum.UNKNOWN;
  }

  public static Value toValue(Datum datum) {
    if (datum instanceof Members set) {
      return new Value.SetOf(set.list().stream().map(Conversions::toValue).toList());
    } else if (datum instanceof Table table) {
      if (table.isSequence()) {
        return new Value.Tuple(table.results().stream().map(Conversions::toValue).toList());
      }
      Map<Value, Value> entries = new LinkedHashMap<>();
      table.domain.list().forEach(key -> entries.put(toValue(key), toValue(table.at(key))));
      return new Value.Function(entries);
    }
    return new Value.Atom(datum.toString());
  }

  /**
   * Returns a term with this value.
   *
   * @param layouts the fields of the records and tuples that the encoding knows
   */
  static Term toTerm(Datum datum, Set<List<String>> layouts, Place at) {
    Function<List<Datum>, List<Term>> all =
        parts -> parts.stream().map(part -> toTerm(part, layouts, at)).toList();
    if (datum instanceof Datum.Num number) {
      return Term.literal(Op.NUMBER, at, number);
    } else if (datum instanceof Datum.Name name) {
      return Term.literal(name.isModelValue() ? Op.MODEL_VALUE : Op.STRING, at, name.text());
    } else if (datum instanceof Members set) {
      return Term.of(Op.LISTED, at, all.apply(set.list()));
    } else if (datum instanceof Table table) {
      List<Term> keys = all.apply(table.domain.list());
      List<Term> results = all.apply(table.results());
      if (table.isSequence() || table.isRecord()) {
        List<String> fields = keys.stream().map(Term::word).toList();
        if (layouts.contains(fields)) {
          return Term.of(Op.RECORD, at, fields, results);
        }
      }
      return Term.over(Op.FUNCTION, Term.of(Op.LISTED, at, keys), at, x -> pick(x, keys, results));
    }
    return Term.of(datum.isTrue() ? Op.AND : datum.isFalse() ? Op.OR : Op.UNSPECIFIED, at);
  }

  private static Term pick(Term key, List<Term> keys, List<Term> results) {
    Term result = results.isEmpty() ? key : results.get(0);
    for (int i = 1; i < keys.size(); i++) {
      Term matches = Term.of(Op.EQUAL, key.place, key, keys.get(i));
      result = Term.of(Op.IF, key.place, matches, results.get(i), result);
    }
    return result;
  }
}
