package org.moveright.prover.concrete;

import static org.moveright.prover.concrete.Datum.FALSE;
import static org.moveright.prover.concrete.Datum.TRUE;
import static org.moveright.prover.concrete.Datum.UNKNOWN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.moveright.prover.concrete.Datum.Num;
import org.moveright.prover.concrete.Evaluator.Code;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Term;

/**
 * Compiles what is done with a set: to list it, to test for a member, and to draw one. A listing of
 * {@code Nat} or {@code Int} has only a few numbers near zero.
 */
final class SetCode {
  private static final int MOST_MEMBERS = 1024;
  private static final int LARGEST_NUMBER = 5;
  private static final int LONGEST_SEQUENCE = 3;

  private final Evaluator e;
  private final Map<Datum, Datum> powersets = new HashMap<>();

  SetCode(Evaluator evaluator) {
    e = evaluator;
  }

  Code listing(Term t) {
    return switch (t.op) {
      case LISTED -> Evaluator.combining(e.codes(t), values -> Members.of(Arrays.asList(values)));
      case RANGE -> e.binary(t, SetCode::range);
      case NATURALS -> () -> Members.between(0, LARGEST_NUMBER);
      case INTEGERS -> () -> Members.between(-2, LARGEST_NUMBER);
      case UNION -> Evaluator.combining(e.codes(t), SetCode::union);
      case FILTER -> filter(t);
      case UNION_OVER -> e.mapping(t, (set, parts) -> union(parts));
      case POWERSET -> e.unary(t, base -> powersets.computeIfAbsent(base, SetCode::subsets));
      case FUNCTIONS ->
          e.binary(
              t,
              (from, to) ->
                  from instanceof Members keys
                      ? tables(keys, Collections.nCopies(keys.size(), to))
                      : UNKNOWN);
      case RECORDS -> {
        Members keys = Evaluator.keys(t);
        yield Evaluator.combining(e.codes(t), sets -> tables(keys, Arrays.asList(sets)));
      }
      default -> () -> UNKNOWN;
    };
  }

  /** Lists the members of a binder's set for which its body is true. */
  Code filter(Term binder) {
    return e.mapping(binder, SetCode::marked);
  }

  private static Members marked(Members set, Datum[] marks) {
    List<Datum> kept = new ArrayList<>();
    for (int i = 0; i < marks.length; i++) {
      if (marks[i].isTrue()) {
        kept.add(set.get(i));
      }
    }
    return Members.of(kept);
  }

  private static Datum range(Datum low, Datum high) {
    return low instanceof Num from
            && high instanceof Num to
            && to.value() - from.value() < MOST_MEMBERS
        ? Members.between(from.value(), to.value())
        : UNKNOWN;
  }

  private static Datum union(Datum[] sets) {
    List<Datum> all = new ArrayList<>();
    for (Datum part : sets) {
      if (!(part instanceof Members set)) {
        return UNKNOWN;
      }
      Collections.addAll(all, set.items);
    }
    return Members.of(all);
  }

  private static Datum subsets(Datum base) {
    Datum marks = Members.of(List.of(FALSE, TRUE));
    return base instanceof Members set
            && tables(set, Collections.nCopies(set.size(), marks)) instanceof Members all
        ? Members.of(
            all.list().stream().<Datum>map(one -> marked(set, ((Table) one).results)).toList())
        : UNKNOWN;
  }

  private static Datum tables(Members keys, List<Datum> choices) {
    long count = 1;
    for (Datum choice : choices) {
      count *= choice instanceof Members set ? set.size() : MOST_MEMBERS + 1;
      if (count > MOST_MEMBERS) {
        return UNKNOWN;
      }
    }
    List<Datum> all = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Datum[] results = new Datum[keys.size()];
      int rest = index;
      for (int i = 0; i < results.length; i++) {
        Members choice = (Members) choices.get(i);
        results[i] = choice.get(rest % choice.size());
        rest /= choice.size();
      }
      all.add(new Table(keys, results));
    }
    return Members.of(all);
  }

  /** Returns a test for membership, which lists a set only where it must. */
  UnaryOperator<Datum> test(Term set) {
    Term t = set.bare();
    return switch (t.op) {
      case NATURALS -> x -> Datum.of(x instanceof Num number && number.value() >= 0);
      case INTEGERS -> x -> Datum.of(x instanceof Num);
      case STRINGS -> x -> Datum.of(x instanceof Datum.Name name && !name.isModelValue());
      case EVERYTHING -> x -> TRUE;
      case RANGE -> between(e.code(t.operand(0)), e.code(t.last()));
      case UNION -> either(test(t.operand(0)), test(t.last()), TRUE);
      case FILTER -> either(test(t.operand(0)), e.body(t), FALSE);
      case POWERSET -> {
        UnaryOperator<Datum> base = test(t.last());
        yield x -> x instanceof Members part ? Evaluator.some(part.items, base, FALSE) : UNKNOWN;
      }
      case SEQUENCES -> functionTest(Table::isSequence, test(t.last()));
      case FUNCTIONS -> {
        Code domain = e.code(t.operand(0));
        yield functionTest(table -> table.domain.equals(domain.get()), test(t.last()));
      }
      case RECORDS -> recordTest(Evaluator.keys(t), t.operands.stream().map(this::test).toList());
      default -> {
        Code members = e.code(t);
        // A value that a listing lacks may still be in a set that is made from Nat.
        Datum absent = isListedInPart(t) ? UNKNOWN : FALSE;
        yield x -> members.get() instanceof Members all ? (all.has(x) ? TRUE : absent) : UNKNOWN;
      }
    };
  }

  /** Says whether a listing of a set may leave out numbers. */
  static boolean isListedInPart(Term set) {
    return set.has(Op.NATURALS, Op.INTEGERS);
  }

  private static UnaryOperator<Datum> between(Code low, Code high) {
    return x ->
        low.get() instanceof Num from && high.get() instanceof Num to
            ? Datum.of(x instanceof Num n && from.value() <= n.value() && n.value() <= to.value())
            : UNKNOWN;
  }

  private static UnaryOperator<Datum> either(
      UnaryOperator<Datum> first, UnaryOperator<Datum> second, Datum decisive) {
    return x -> {
      Datum a = first.apply(x);
      Datum b = a.equals(decisive) ? a : second.apply(x);
      return b.equals(decisive) || a.equals(b) ? b : UNKNOWN;
    };
  }

  private static UnaryOperator<Datum> functionTest(
      Predicate<Table> hasTheDomain, UnaryOperator<Datum> result) {
    return x ->
        x instanceof Table table && hasTheDomain.test(table)
            ? Evaluator.some(table.results, result, FALSE)
            : FALSE;
  }

  private static UnaryOperator<Datum> recordTest(Members keys, List<UnaryOperator<Datum>> fields) {
    return x ->
        x instanceof Table table && table.domain.equals(keys)
            ? Evaluator.some(
                keys.items, key -> fields.get(keys.indexOf(key)).apply(table.at(key)), FALSE)
            : FALSE;
  }

  /** Returns a value that is likely to be a member of a set which is too large to list. */
  Datum draw(Term set, Random random) {
    Term t = set.bare();
    if (e.code(t).get() instanceof Members all) {
      return all.size() == 0 ? UNKNOWN : all.get(random.nextInt(all.size()));
    }
    Code part = () -> draw(t.last(), random);
    return switch (t.op) {
      case RANGE -> e.code(t.operand(0)).get();
      case STRINGS -> new Datum.Name("s" + random.nextInt(2), false);
      case FILTER -> draw(t.operand(0), random);
      case UNION -> draw(t.operand(random.nextInt(2)), random);
      case POWERSET ->
          several(random.nextInt(2 * LONGEST_SEQUENCE), part, x -> Members.of(List.of(x)));
      case SEQUENCES ->
          several(random.nextInt(LONGEST_SEQUENCE + 1), part, x -> Table.tuple(List.of(x)));
      case FUNCTIONS ->
          e.code(t.operand(0)).get() instanceof Members keys
              ? several(keys.size(), part, results -> new Table(keys, results))
              : UNKNOWN;
      case RECORDS ->
          Evaluator.combining(
                  t.operands.stream()
                      .<Code>map(field -> () -> draw(field, random))
                      .toArray(Code[]::new),
                  fields -> new Table(Evaluator.keys(t), fields))
              .get();
      default -> UNKNOWN;
    };
  }

  private static Datum several(int count, Code part, Function<Datum[], Datum> make) {
    return Evaluator.combining(Collections.nCopies(count, part).toArray(new Code[0]), make).get();
  }
}
