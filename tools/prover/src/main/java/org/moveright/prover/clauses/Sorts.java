package org.moveright.prover.clauses;

import static org.moveright.prover.clauses.Sort.KEY;
import static org.moveright.prover.clauses.Sort.MEMBER;
import static org.moveright.prover.clauses.Sort.RESULT;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Sort.Trait;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** Finds the sorts of a spec's terms, by joining those that it compares, assigns or looks up. */
final class Sorts {
  private static final Set<Op> BINDERS =
      EnumSet.of(Op.EXISTS, Op.FORALL, Op.CHOOSE, Op.SUM, Op.FILTER, Op.UNION_OVER, Op.FUNCTION);

  private final Instance instance;
  private final Map<Symbol, Sort> symbols = new HashMap<>();
  private final Map<Term, Sort> known = new HashMap<>();

  Sorts(Problem problem, Instance instance) {
    this.instance = instance;
    problem.variables.forEach(variable -> symbols.put(variable.primed(), of(variable)));
    // That two sets are disjoint compares their members, and must not join them.
    List<Term> assumed = problem.assumptions.stream().filter(fact -> fact.op == Op.IN).toList();
    // The types go first, so that it is known by then what is a tuple and what a function.
    Stream.of(problem.types(), assumed, problem.invariant(), List.of(problem.start, problem.next))
        .flatMap(List::stream)
        .forEach(this::of);
  }

  Sort of(Symbol symbol) {
    return symbols.computeIfAbsent(symbol, any -> new Sort());
  }

  Sort of(Term term) {
    // Each use of 0 or of Nil has a sort of its own, or they would join everything.
    if (isLandmark(term)) {
      Sort sort = new Sort();
      sort.landmarks().add(term);
      return sort;
    } else if (term.op == Op.NAMED) {
      return of(term.last());
    } else if (term.operands.isEmpty()) {
      return find(term);
    }
    Sort sort = known.get(term);
    if (sort == null) {
      sort = find(term);
      known.put(term, sort);
    }
    return sort;
  }

  boolean isLandmark(Term term) {
    Datum value = term.isConstant() ? instance.value(term) : Datum.UNKNOWN;
    return value instanceof Datum.Num || value instanceof Datum.Name;
  }

  private Sort find(Term t) {
    if (t.op == Op.EXCEPT) {
      result(of(t.operand(0)), t.operand(1)).join(of(t.symbol())).join(of(t.last()));
    } else if (BINDERS.contains(t.op)) {
      of(t.symbol()).join(members(t.operand(0)));
    }
    t.operands.forEach(this::of);
    return switch (t.op) {
      case SYMBOL -> of(t.symbol());
      case AND, OR, NOT, IFF, ASSERT -> all(t.operands).with(Trait.TRUTH);
      case IF -> all(t.operands.subList(1, 3));
      case EQUAL -> {
        of(t.operand(0)).join(of(t.last()));
        yield new Sort().with(Trait.TRUTH);
      }
      case EXISTS, FORALL, IS_FINITE -> new Sort().with(Trait.TRUTH);
      case CHOOSE -> of(t.symbol());
      case PLUS, MINUS -> all(withoutLandmarks(t)).with(Trait.COUNTED).with(Trait.ORDERED);
      case TIMES, DIV, MOD -> scaled(t);
      case LESS, AT_MOST -> {
        all(t.operands).with(Trait.ORDERED);
        yield new Sort().with(Trait.TRUTH);
      }
      case IN -> {
        members(t.last()).join(of(t.operand(0)));
        yield new Sort().with(Trait.TRUTH);
      }
      case CARDINALITY -> new Sort().with(Trait.COUNTED).with(Trait.ORDERED);
      case SUM -> of(t.last()).with(Trait.COUNTED).with(Trait.ORDERED);
      case LISTED -> setOf(all(t.operands));
      case RANGE -> setOf(all(withoutLandmarks(t)));
      case NATURALS, INTEGERS, STRINGS, EVERYTHING -> setOf(new Sort());
      case UNION -> all(t.operands);
      case FILTER, EXCEPT -> of(t.operand(0));
      case UNION_OVER -> of(t.last());
      case POWERSET -> setOf(of(t.last()));
      case FUNCTIONS -> setOf(function(members(t.operand(0)), members(t.last())));
      case SEQUENCES -> setOf(sequence(new Sort().withPart(RESULT, members(t.last()))));
      case RECORDS -> setOf(record(t, this::members));
      case RECORD -> record(t, this::of);
      case FUNCTION -> function(of(t.symbol()), of(t.last()));
      case APPLY -> result(of(t.operand(0)), t.last());
      case DOMAIN -> setOf(of(t.last()).part(KEY));
      case LENGTH -> sequence(of(t.last())).part(KEY);
      case NAMED, DECLARED, UNSPECIFIED, NUMBER, STRING, MODEL_VALUE -> new Sort();
    };
  }

  /** Joins the sorts of some terms. */
  private Sort all(List<Term> terms) {
    Sort sort = new Sort();
    terms.forEach(term -> sort.join(of(term)));
    return sort;
  }

  /** The 1 of {@code x + 1} and the ends of a range are not values to compare with. */
  private List<Term> withoutLandmarks(Term t) {
    return t.operands.stream().filter(operand -> !isLandmark(operand)).toList();
  }

  private Sort members(Term set) {
    return of(set).part(MEMBER);
  }

  private static Sort setOf(Sort member) {
    return new Sort().withPart(MEMBER, member);
  }

  private static Sort function(Sort key, Sort result) {
    return new Sort().withPart(KEY, key).withPart(RESULT, result);
  }

  private static Sort sequence(Sort sort) {
    sort.part(KEY).with(Trait.ORDERED).with(Trait.COUNTED);
    return sort.with(Trait.SEQUENCE).withPart(RESULT, new Sort());
  }

  private Sort scaled(Term t) {
    Term factor = t.operand(isLandmark(t.operand(0)) ? 1 : 0);
    Sort sort = of(factor).with(Trait.ORDERED).with(Trait.COUNTED);
    if (t.op == Op.MOD && t.last().isConstant()) {
      Sort.addOnce(sort.moduli(), t.last());
    }
    return sort;
  }

  private static Sort record(Term t, Function<Term, Sort> field) {
    Sort sort = new Sort();
    for (int i = 0; i < t.words.size(); i++) {
      sort.withPart(t.words.get(i), field.apply(t.operand(i)));
    }
    return sort;
  }

  private Sort result(Sort function, Term key) {
    Term literal = key.bare();
    boolean isField =
        literal.op == Op.STRING || (literal.op == Op.NUMBER && function.has(literal.word()));
    if (isField && !function.has(KEY)) {
      return function.part(literal.word());
    }
    return function.withPart(KEY, of(key)).withPart(RESULT, new Sort()).part(RESULT);
  }
}
