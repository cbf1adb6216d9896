package org.moveright.prover.solve;

import static java.util.stream.Collectors.joining;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.SymbolicValue;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Either;
import org.moveright.prover.encode.SymbolicValue.Fun;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.Range;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.term.Term;

/**
 * Writes values in TLA+. It takes two stages, because looking into a value can add axioms: a value
 * is handed over before Z3 runs, and its text is asked for once there is a model.
 */
final class Notation {
  /** How much is shown of a set or a function that cannot be listed. */
  private static final int SAMPLE = 8;

  private static final Comparator<String> ORDER =
      Comparator.<String, BigInteger>comparing(
              text -> text.matches("-?\\d+") ? new BigInteger(text) : BigInteger.ZERO)
          .thenComparing(Comparator.naturalOrder());

  private record Entry(BoolExpr present, Supplier<String> key, Supplier<String> value) {}

  private final Encoding e;
  private final Z3Run run;
  private final Map<Expr<?>, String> names = new HashMap<>();
  private int depth;

  Notation(Encoding encoding, Z3Run run) {
    e = encoding;
    this.run = run;
  }

  Supplier<String> of(SymbolicValue value) {
    if (value instanceof Either either) {
      BoolExpr condition = (BoolExpr) pinned(either.condition());
      Supplier<String> then = of(either.then());
      Supplier<String> otherwise = of(either.otherwise());
      return () -> (run.isTrue(condition) ? then : otherwise).get();
    } else if (value instanceof Rec record) {
      List<Supplier<String>> fields = record.values().stream().map(this::of).toList();
      return () -> recordText(record.fields(), fields.stream().map(Supplier::get).toList());
    } else if (value instanceof Range range) {
      return rangeText(range);
    } else if (value instanceof SetOf set) {
      List<Member> members = e.members.of(set);
      List<Entry> entries = entries(members == null ? sample(set) : members, key -> () -> "");
      return () ->
          "{" + String.join(", ", present(entries).keySet()) + (members == null ? ", ...}" : "}");
    } else if (value instanceof Fun function) {
      List<Member> keys = e.members.of(function.domain());
      List<Entry> entries =
          entries(
              keys == null ? sample(function.domain()) : keys,
              key -> of(function.inside().apply(key)));
      return () -> functionText(present(entries), keys == null);
    }
    Expr<?> term = pinned(e.values.term(value));
    return () -> text(run.evaluate(term, e.logic.z3));
  }

  /** A model cannot evaluate a quantifier, but it can a constant that is equal to one. */
  private Expr<?> pinned(Expr<?> term) {
    Expr<?> constant = e.logic.fresh("shown", term.getSort());
    e.logic.require(e.logic.same(constant, term));
    return constant;
  }

  private Supplier<String> rangeText(Range range) {
    if (range.low() == null || range.high() == null) {
      return () -> range.low() == null ? "Int" : "Nat";
    }
    Supplier<String> low = of(new Int(range.low()));
    Supplier<String> high = of(new Int(range.high()));
    return () -> low.get() + ".." + high.get();
  }

  private List<Member> sample(SetOf set) {
    IntExpr from =
        set instanceof Range range && range.low() != null ? range.low() : e.logic.number(0);
    return IntStream.range(0, SAMPLE)
        .mapToObj(i -> new Int(e.logic.plus(from, i)))
        .map(number -> new Member(e.sets.has(set, number), number))
        .toList();
  }

  private List<Entry> entries(List<Member> keys, Function<SymbolicValue, Supplier<String>> result) {
    return keys.stream()
        .map(
            key ->
                new Entry(
                    (BoolExpr) pinned(key.guard()), of(key.value()), result.apply(key.value())))
        .toList();
  }

  private Map<String, String> present(List<Entry> entries) {
    Map<String, String> texts = new TreeMap<>(ORDER);
    for (Entry entry : entries) {
      if (run.isTrue(entry.present())) {
        texts.putIfAbsent(entry.key().get(), entry.value().get());
      }
    }
    return texts;
  }

  private static String recordText(List<String> fields, List<String> values) {
    return Term.isTuple(fields)
        ? "<<" + String.join(", ", values) + ">>"
        : IntStream.range(0, fields.size())
            .mapToObj(i -> fields.get(i) + " |-> " + values.get(i))
            .collect(joining(", ", "[", "]"));
  }

  private static String functionText(Map<String, String> entries, boolean isPartial) {
    List<String> indexes =
        IntStream.rangeClosed(1, entries.size()).mapToObj(String::valueOf).toList();
    if (!isPartial && indexes.equals(List.copyOf(entries.keySet()))) {
      return recordText(indexes, List.copyOf(entries.values()));
    }
    List<String> parts = new ArrayList<>();
    entries.forEach((key, value) -> parts.add(key + " :> " + value));
    if (isPartial) {
      parts.add("...");
    }
    return "(" + String.join(" @@ ", parts) + ")";
  }

  /** Writes a value of the model. */
  private String text(Expr<?> value) {
    Universe all = e.universe;
    if (run.isTrue(all.integer.is(value))) {
      return ((IntNum) value.getArgs()[0]).getBigInteger().toString();
    } else if (run.isTrue(all.bool.is(value))) {
      return value.getArgs()[0].isTrue() ? "TRUE" : "FALSE";
    } else if (run.isTrue(all.text.is(value))) {
      int serial = ((IntNum) value.getArgs()[0]).getBigInteger().intValue();
      String text =
          serial >= 0 && serial < all.texts.size() ? all.texts.get(serial) : "string" + serial;
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
    for (var layout : all.records.entrySet()) {
      if (run.isTrue(layout.getValue().is(value))) {
        return recordText(layout.getKey(), Arrays.stream(value.getArgs()).map(this::text).toList());
      }
    }
    boolean isSet = run.isTrue(all.set.is(value));
    Expr<?> set = isSet ? value : e.logic.unknown("domain!", all.sort, List.of(value));
    if ((isSet || run.isTrue(all.function.is(value))) && depth < SAMPLE) {
      for (var opened : List.copyOf(e.unknowns.opened.entrySet())) {
        if (run.isTrue(e.logic.and(all.set.is(set), e.logic.same(opened.getKey(), set)))) {
          return contents(value, opened.getValue(), isSet);
        }
      }
    }
    return names.computeIfAbsent(value, other -> unused("other"));
  }

  private String contents(Expr<?> value, Listed members, boolean isSet) {
    depth++;
    List<Entry> entries = new ArrayList<>();
    for (Member member : members.members()) {
      Supplier<String> result =
          () -> isSet ? "" : text(evaluate(e.mappings.apply(new Any(value), member.value())));
      entries.add(new Entry(member.guard(), () -> text(evaluate(member.value())), result));
    }
    Map<String, String> present = present(entries);
    depth--;
    return isSet ? "{" + String.join(", ", present.keySet()) + "}" : functionText(present, false);
  }

  private Expr<?> evaluate(SymbolicValue value) {
    return run.evaluate(e.values.term(value), e.logic.z3);
  }

  void name(SymbolicValue value, String name) {
    names.putIfAbsent(evaluate(value), name);
  }

  void nameMembers(Listed set, String name) {
    for (Member member : set.members()) {
      if (run.isTrue(member.guard())) {
        name(member.value(), unused(ConstantRoles.stem(name)));
      }
    }
  }

  private String unused(String stem) {
    int number = 1;
    while (names.containsValue(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
