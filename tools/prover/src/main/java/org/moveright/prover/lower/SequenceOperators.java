package org.moveright.prover.lower;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.moveright.prover.lower.Scope.Meaning;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Term;

/** Lowers one use of an operator of {@code Sequences} to a function on {@code 1..n}. */
public final class SequenceOperators {
  private final Place at;
  private final Term one;

  SequenceOperators(Place at) {
    this.at = at;
    one = Term.literal(Op.NUMBER, at, 1);
  }

  /** Returns {@code a \o b}. */
  public static Term concatenation(Term a, Term b) {
    return new SequenceOperators(a.place).apply("\\o", List.of((none, at) -> a, (none, at) -> b));
  }

  Term apply(String name, List<Meaning> arguments) {
    if (name.equals("SelectSeq")) {
      Meaning test = arguments.get(1);
      return Term.named(
          name,
          at,
          select(arguments.get(0).value(at), x -> test.apply(List.of((none, place) -> x), at)));
    }
    List<Term> given = Lowering.values(arguments, at);
    Term s = given.get(0);
    if (s.bare().op == Op.STRING) {
      throw at.outsideTheFragment("a string as a sequence");
    }
    if (name.equals("Len")) {
      return of(Op.LENGTH, s);
    }
    Term result =
        switch (name) {
          case "Head" -> of(Op.APPLY, s, one);
          case "Tail" -> tail(s);
          case "Append" -> joined(s, one, i -> given.get(1));
          case "\\o" -> joined(s, of(Op.LENGTH, given.get(1)), i -> of(Op.APPLY, given.get(1), i));
          default -> slice(s, given.get(1), given.get(2));
        };
    if (!name.equals("Head")) {
      // TLC makes a string from a string, and here no string is a function.
      Term unknown = Term.of(Op.UNSPECIFIED, at, List.of(name), given);
      result = of(Op.IF, of(Op.IN, s, of(Op.STRINGS)), unknown, result);
    }
    return Term.of(
        Op.NAMED, at, List.of(name), Stream.concat(given.stream(), Stream.of(result)).toList());
  }

  private Term tail(Term s) {
    Term length = of(Op.LENGTH, s);
    return of(
        Op.IF,
        of(Op.EQUAL, length, Term.literal(Op.NUMBER, at, 0)),
        of(Op.UNSPECIFIED),
        sequence(of(Op.MINUS, length, one), i -> of(Op.APPLY, s, of(Op.PLUS, i, one))));
  }

  private Term joined(Term s, Term more, UnaryOperator<Term> rest) {
    Term length = of(Op.LENGTH, s);
    return sequence(
        of(Op.PLUS, length, more),
        i ->
            of(
                Op.IF,
                of(Op.AT_MOST, i, length),
                of(Op.APPLY, s, i),
                rest.apply(of(Op.MINUS, i, length))));
  }

  private Term slice(Term s, Term from, Term to) {
    Term skipped = of(Op.MINUS, from, one);
    return sequence(of(Op.MINUS, to, skipped), i -> of(Op.APPLY, s, of(Op.PLUS, i, skipped)));
  }

  /**
   * The k-th entry comes from the index that passes the test as the k-th. There always is one, but
   * Z3 cannot see that, and so is told that the index passes in any case.
   */
  private Term select(Term s, UnaryOperator<Term> test) {
    Term indexes = of(Op.RANGE, one, of(Op.LENGTH, s));
    Term passing = Term.over(Op.FILTER, indexes, at, i -> test.apply(of(Op.APPLY, s, i)));
    return sequence(
        of(Op.CARDINALITY, passing),
        k -> {
          UnaryOperator<Term> isKth =
              i -> {
                Term upTo = Term.over(Op.FILTER, passing, at, j -> of(Op.AT_MOST, j, i));
                return of(Op.EQUAL, of(Op.CARDINALITY, upTo), k);
              };
          Term none = Term.over(Op.EXISTS, passing, at, isKth).negated();
          return of(
              Op.APPLY, s, Term.over(Op.CHOOSE, passing, at, i -> of(Op.OR, none, isKth.apply(i))));
        });
  }

  private Term sequence(Term length, UnaryOperator<Term> entry) {
    return Term.over(Op.FUNCTION, of(Op.RANGE, one, length), at, entry);
  }

  private Term of(Op op, Term... operands) {
    return Term.of(op, at, operands);
  }
}
