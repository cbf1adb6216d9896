package org.moveright.prover.lower;

import java.math.BigInteger;
import java.util.List;
import org.moveright.prover.lower.Scope.Meaning;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Term;

/** The operators of TLA+ and of its standard modules that the prover knows, by SANY's names. */
public final class Operators {
  private static final int LARGEST_EXPONENT = 64;
  private static final List<String> IMPLICATION = List.of("=>");

  private Operators() {}

  static Term apply(String name, List<Meaning> arguments, Place at) {
    return switch (name) {
      case "TRUE", "PrintT" -> Term.of(Op.AND, at);
      case "FALSE" -> Term.of(Op.OR, at);
      case "BOOLEAN" -> Term.of(Op.LISTED, at, Term.of(Op.OR, at), Term.of(Op.AND, at));
      case "Nat" -> Term.of(Op.NATURALS, at);
      case "Int" -> Term.of(Op.INTEGERS, at);
      case "STRING" -> Term.of(Op.STRINGS, at);
      case "Print" -> arguments.get(1).value(at);
      case "Assert" -> Term.of(Op.ASSERT, at, arguments.get(0).value(at));
      case "Len", "Head", "Tail", "Append", "\\o", "SubSeq", "SelectSeq" ->
          new SequenceOperators(at).apply(name, arguments);
      case "SortSeq" -> throw at.outsideTheFragment(name);
      default ->
          switch (arguments.size()) {
            case 1 -> unary(name, arguments.get(0).value(at), at);
            case 2 -> binary(name, arguments.get(0).value(at), arguments.get(1).value(at), at);
            default -> throw at.outsideTheFragment(name);
          };
    };
  }

  private static Term unary(String name, Term a, Place at) {
    return switch (name) {
      case "'" -> a.primed();
      case "UNCHANGED" -> unchanged(a, at);
      case "\\lnot" -> Term.of(Op.NOT, at, a);
      case "-." -> Term.of(Op.MINUS, at, Term.literal(Op.NUMBER, at, 0), a);
      case "SUBSET" -> Term.of(Op.POWERSET, at, a);
      case "UNION" -> unionOf(a, at);
      case "DOMAIN" -> Term.of(Op.DOMAIN, at, a);
      case "IsFiniteSet" -> Term.of(Op.IS_FINITE, at, a);
      case "Cardinality" -> Term.of(Op.CARDINALITY, at, a);
      case "Seq" -> Term.of(Op.SEQUENCES, at, a);
      default -> throw at.outsideTheFragment(name);
    };
  }

  /** The union of {@code {[x -> T] : x \in S}} is taken over S, so that no set needs a name. */
  private static Term unionOf(Term sets, Place at) {
    Term image = sets.bare();
    if (image.op == Op.UNION_OVER
        && image.last().op == Op.LISTED
        && image.last().operands.size() == 1
        && image.last().last().bare().op == Op.FUNCTIONS) {
      return image.withOperands(List.of(image.operand(0), image.last().last()));
    }
    return Term.over(Op.UNION_OVER, sets, at, set -> set);
  }

  private static Term binary(String name, Term a, Term b, Place at) {
    return switch (name) {
      case "\\land" -> Term.of(Op.AND, at, a, b);
      case "\\lor" -> Term.of(Op.OR, at, a, b);
      case "=>" -> Term.of(Op.OR, at, IMPLICATION, List.of(a.negated(), b));
      case "\\equiv" -> Term.of(Op.IFF, at, a, b);
      case "=" -> Term.of(Op.EQUAL, at, a, b);
      case "/=" -> Term.of(Op.EQUAL, at, a, b).negated();
      case "\\in" -> Term.of(Op.IN, at, a, b);
      case "\\notin" -> Term.of(Op.IN, at, a, b).negated();
      case "\\subseteq" -> Term.of(Op.IN, at, a, Term.of(Op.POWERSET, at, b));
      case "\\union" -> Term.of(Op.UNION, at, a, b);
      case "\\intersect" -> Term.over(Op.FILTER, a, at, x -> Term.of(Op.IN, at, x, b));
      case "\\" -> Term.over(Op.FILTER, a, at, x -> Term.of(Op.IN, at, x, b).negated());
      case "+" -> Term.of(Op.PLUS, at, a, b);
      case "-" -> Term.of(Op.MINUS, at, a, b);
      case "*" -> Term.of(Op.TIMES, at, a, b);
      case "\\div" -> Term.of(Op.DIV, at, a, b);
      case "%" -> Term.of(Op.MOD, at, a, b);
      case "^" -> power(a.bare(), b.bare(), at);
      case "<" -> Term.of(Op.LESS, at, a, b);
      case ">" -> Term.of(Op.LESS, at, b, a);
      case "\\leq" -> Term.of(Op.AT_MOST, at, a, b);
      case "\\geq" -> Term.of(Op.AT_MOST, at, b, a);
      case ".." -> Term.of(Op.RANGE, at, a, b);
      case ":>" -> Term.over(Op.FUNCTION, Term.of(Op.LISTED, at, a), at, x -> b);
      case "@@" -> merged(a, b, at);
      default -> throw at.outsideTheFragment(name);
    };
  }

  /** Says whether a disjunction was written {@code a => b}, which TLC reads otherwise. */
  public static boolean isImplication(Term disjunction) {
    return disjunction.words.equals(IMPLICATION);
  }

  public static Term unchanged(Term term, Place at) {
    return term.bare().op == Op.RECORD
        ? Term.of(Op.AND, at, term.bare().operands.stream().map(t -> unchanged(t, at)).toList())
        : Term.of(Op.EQUAL, at, term.primed(), term);
  }

  private static Term power(Term base, Term exponent, Place at) {
    BigInteger times = exponent.op == Op.NUMBER ? new BigInteger(exponent.word()) : BigInteger.ZERO;
    if (times.signum() == 0 || times.compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
      throw at.outsideTheFragment(
          "^ with an exponent that is not a literal from 1 to " + LARGEST_EXPONENT);
    }
    Term product = Term.literal(Op.NUMBER, at, 1);
    for (int i = 0; i < times.intValue(); i++) {
      product = Term.of(Op.TIMES, at, product, base);
    }
    return product;
  }

  private static Term merged(Term first, Term second, Place at) {
    Term own = Term.of(Op.DOMAIN, at, first);
    return Term.over(
        Op.FUNCTION,
        Term.of(Op.UNION, at, own, Term.of(Op.DOMAIN, at, second)),
        at,
        x ->
            Term.of(
                Op.IF,
                at,
                Term.of(Op.IN, at, x, own),
                Term.of(Op.APPLY, at, first, x),
                Term.of(Op.APPLY, at, second, x)));
  }
}
