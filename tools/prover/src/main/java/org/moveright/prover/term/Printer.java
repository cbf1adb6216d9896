package org.moveright.prover.term;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.moveright.tla.value.Value;

/** Writes terms as TLA+ that the spec's root module can read. */
public final class Printer {
  private static final String IDENTIFIER = "\\w[\\w!]*";
  private static final Set<String> SEQUENCE_OPERATORS =
      Set.of("Head", "Tail", "Append", "SubSeq", "\\o");

  /** How tightly a text holds together. An operand needs brackets unless it is tighter. */
  private enum Grip {
    BINDER,
    IMPLICATION,
    JUNCTION,
    RELATION,
    SET,
    RANGE,
    SUM,
    PRODUCT,
    ATOM
  }

  private record Text(String text, Grip grip) {
    String within(Grip outer) {
      return grip.compareTo(outer) > 0 || grip == Grip.ATOM ? text : "(" + text + ")";
    }
  }

  private final Predicate<String> isTaken;
  private final Predicate<Term> canName;
  private final Map<Symbol, String> bound = new HashMap<>();

  /**
   * Makes one for a module.
   *
   * @param isTaken says which names a bound variable must avoid
   * @param canName says which uses of definitions need not be expanded
   */
  public Printer(Predicate<String> isTaken, Predicate<Term> canName) {
    this.isTaken = isTaken;
    this.canName = canName;
  }

  public String print(Term term) {
    return text(term).text;
  }

  /** Says whether TLA+ has words for a term. It has none for a sum, but the spec's own. */
  public boolean canWrite(Term t) {
    if (t.op == Op.NAMED) {
      return (isCall(t) ? arguments(t) : List.of(t.last())).stream().allMatch(this::canWrite);
    }
    return t.op != Op.SUM && t.op != Op.UNSPECIFIED && t.operands.stream().allMatch(this::canWrite);
  }

  private Text text(Term t) {
    return switch (t.op) {
      case SYMBOL -> atom(bound.getOrDefault(t.symbol(), t.symbol().name));
      case NAMED -> named(t);
      case DECLARED -> call(t.word(), t.operands);
      case UNSPECIFIED -> call("unspecified", t.operands);
      case NUMBER -> new Text(t.word(), t.word().startsWith("-") ? Grip.RANGE : Grip.ATOM);
      case MODEL_VALUE -> atom(t.word());
      case STRING -> atom(Value.string(t.word()).text().replace("\n", "\\n"));
      case AND -> t.operands.isEmpty() ? atom("TRUE") : infix(t.operands, " /\\ ", Grip.JUNCTION);
      case OR -> disjunction(t);
      case NOT -> negation(t.last());
      case IFF -> infix(t.operands, " <=> ", Grip.IMPLICATION);
      case IF ->
          new Text("IF %s THEN %s ELSE %s".formatted(all(t.operands).toArray()), Grip.BINDER);
      case EQUAL -> infix(t.operands, " = ", Grip.RELATION);
      case EXISTS, FORALL -> quantified(t);
      case CHOOSE -> new Text(binding(t, "CHOOSE %s \\in %s : %s"), Grip.BINDER);
      case ASSERT -> atom("TRUE");
      case PLUS -> sum(t);
      case MINUS -> difference(t);
      case TIMES -> infix(t.operands, " * ", Grip.PRODUCT);
      case DIV -> infix(t.operands, " \\div ", Grip.PRODUCT);
      case MOD -> new Text(infix(t.operands, " % ", Grip.PRODUCT).text, Grip.SUM);
      case LESS -> infix(t.operands, " < ", Grip.RELATION);
      case AT_MOST -> infix(t.operands, " <= ", Grip.RELATION);
      case IN ->
          t.last().op == Op.POWERSET
              ? infix(List.of(t.operand(0), t.last().last()), " \\subseteq ", Grip.RELATION)
              : infix(t.operands, " \\in ", Grip.RELATION);
      case IS_FINITE -> call("IsFiniteSet", t.operands);
      case CARDINALITY -> call("Cardinality", t.operands);
      case SUM -> atom(binding(t, "the sum for %s \\in %s of %s"));
      case LISTED -> atom("{" + String.join(", ", all(t.operands)) + "}");
      case RANGE -> infix(t.operands, "..", Grip.RANGE);
      case NATURALS -> atom("Nat");
      case INTEGERS -> atom("Int");
      case STRINGS -> atom("STRING");
      case EVERYTHING -> atom("");
      case UNION -> infix(t.operands, " \\cup ", Grip.SET);
      case FILTER -> filter(t);
      case UNION_OVER -> union(t);
      case POWERSET -> new Text("SUBSET " + text(t.last()).within(Grip.ATOM), Grip.SET);
      case FUNCTIONS -> atom("[" + String.join(" -> ", all(t.operands)) + "]");
      case RECORDS ->
          Term.isTuple(t.words) ? infix(t.operands, " \\X ", Grip.PRODUCT) : fields(t, " : ");
      case SEQUENCES -> call("Seq", t.operands);
      case RECORD ->
          Term.isTuple(t.words)
              ? atom("<<" + String.join(", ", all(t.operands)) + ">>")
              : fields(t, " |-> ");
      case FUNCTION -> atom(binding(t, "[%s \\in %s |-> %s]"));
      case APPLY -> atom(text(t.operand(0)).within(Grip.ATOM) + selector(t.last()));
      case DOMAIN -> new Text("DOMAIN " + text(t.last()).within(Grip.ATOM), Grip.SET);
      case LENGTH -> call("Len", t.operands);
      case EXCEPT ->
          atom(
              "[%s EXCEPT !%s = %s]"
                  .formatted(print(t.operand(0)), selector(t.operand(1)), print(t.last())));
    };
  }

  private static Text atom(String text) {
    return new Text(text, Grip.ATOM);
  }

  private List<String> all(List<Term> terms) {
    return terms.stream().map(this::print).toList();
  }

  private Text call(String name, List<Term> arguments) {
    return atom(arguments.isEmpty() ? name : name + "(" + String.join(", ", all(arguments)) + ")");
  }

  private Text named(Term t) {
    if (!isCall(t)) {
      return text(t.last());
    } else if (t.word().matches(IDENTIFIER)) {
      return call(t.word(), arguments(t));
    }
    String left = text(t.operand(0)).within(Grip.ATOM);
    return new Text(
        left + " " + t.word() + " " + text(t.operand(1)).within(Grip.ATOM),
        t.word().equals("\\o") ? Grip.SET : Grip.IMPLICATION);
  }

  private boolean isCall(Term named) {
    boolean isInfix = named.operands.size() == 3 && !named.word().contains("!");
    return ((isInfix || named.word().matches(IDENTIFIER)) && canName.test(named))
        || (SEQUENCE_OPERATORS.contains(named.word()) && named.operands.size() > 1);
  }

  private static List<Term> arguments(Term named) {
    return named.operands.subList(0, named.operands.size() - 1);
  }

  private Text infix(List<Term> parts, String operator, Grip grip) {
    return parts.size() == 1
        ? text(parts.get(0))
        : new Text(
            parts.stream().map(part -> text(part).within(grip)).collect(joining(operator)), grip);
  }

  private Text difference(Term t) {
    return t.operand(0).op == Op.NUMBER && t.operand(0).word().equals("0")
        ? new Text("-" + text(t.last()).within(Grip.ATOM), Grip.RANGE)
        : infix(t.operands, " - ", Grip.SUM);
  }

  private Text sum(Term t) {
    String left =
        t.operand(0).op == Op.PLUS ? print(t.operand(0)) : text(t.operand(0)).within(Grip.SUM);
    return new Text(left + " + " + text(t.last()).within(Grip.SUM), Grip.SUM);
  }

  private Text disjunction(Term t) {
    if (t.operands.size() == 2 && t.operand(0).op == Op.NOT) {
      // What follows the arrow reaches to the end in any case.
      Text then = text(t.last());
      String rest = then.grip == Grip.BINDER ? then.text : then.within(Grip.IMPLICATION);
      return new Text(
          text(t.operand(0).last()).within(Grip.IMPLICATION) + " => " + rest, Grip.IMPLICATION);
    }
    return t.operands.isEmpty() ? atom("FALSE") : infix(t.operands, " \\/ ", Grip.JUNCTION);
  }

  private Text negation(Term t) {
    if (t.op == Op.NOT) {
      return text(t.last());
    } else if (t.op == Op.LESS) {
      return infix(List.of(t.last(), t.operand(0)), " <= ", Grip.RELATION);
    } else if (t.op == Op.EQUAL) {
      return infix(t.operands, " # ", Grip.RELATION);
    } else if (t.op == Op.IN && t.last().op != Op.POWERSET) {
      return infix(t.operands, " \\notin ", Grip.RELATION);
    }
    Text inner = text(t);
    return inner.text.startsWith("\\E")
        ? new Text("~" + inner.text, Grip.BINDER)
        : new Text("~" + inner.within(Grip.ATOM), Grip.RELATION);
  }

  /** Writes {@code \A a \in S : \A b \in S} as {@code \A a, b \in S}. */
  private Text quantified(Term t) {
    List<Symbol> symbols = new ArrayList<>();
    List<String> sets = new ArrayList<>();
    Term body = t;
    while (body.op == t.op
        && Collections.disjoint(body.operand(0).free, symbols)
        && (body.operand(0).op == Op.EVERYTHING) == (t.operand(0).op == Op.EVERYTHING)) {
      sets.add(print(body.operand(0)));
      symbols.add(body.symbol());
      body = body.last();
    }
    StringBuilder text = new StringBuilder(t.op == Op.EXISTS ? "\\E " : "\\A ");
    for (int i = 0; i < symbols.size(); i++) {
      boolean endsGroup = i + 1 == sets.size() || !sets.get(i).equals(sets.get(i + 1));
      text.append(i == 0 ? "" : ", ")
          .append(bind(symbols.get(i)))
          .append(endsGroup && !sets.get(i).isEmpty() ? " \\in " + sets.get(i) : "");
    }
    text.append(" : ").append(print(body));
    symbols.forEach(bound::remove);
    return new Text(text.toString(), Grip.BINDER);
  }

  private String binding(Term binder, String format) {
    return binding(binder, format, binder.last());
  }

  private String binding(Term binder, String format, Term body) {
    String set = print(binder.operand(0));
    String text = format.formatted(bind(binder.symbol()), set, print(body));
    bound.remove(binder.symbol());
    return text;
  }

  private String bind(Symbol symbol) {
    String stem = symbol.name.matches("\\w+") ? symbol.name : "x";
    String name = stem;
    for (int i = 2; isTaken.test(name) || bound.containsValue(name); i++) {
      name = stem + i;
    }
    bound.put(symbol, name);
    return name;
  }

  private Text filter(Term t) {
    boolean excludes = t.last().op == Op.NOT;
    Term test = excludes ? t.last().last() : t.last();
    if (test.op == Op.IN
        && test.operand(0).op == Op.SYMBOL
        && test.operand(0).symbol().equals(t.symbol())
        && !test.last().free.contains(t.symbol())) {
      return infix(List.of(t.operand(0), test.last()), excludes ? " \\ " : " \\cap ", Grip.SET);
    }
    return atom(binding(t, "{%s \\in %s : %s}"));
  }

  private Text union(Term t) {
    String image = "{%3$s : %1$s \\in %2$s}";
    return t.last().op == Op.LISTED && t.last().operands.size() == 1
        ? atom(binding(t, image, t.last().last()))
        : new Text("UNION " + binding(t, image), Grip.SET);
  }

  private Text fields(Term t, String sign) {
    return atom(
        IntStream.range(0, t.words.size())
            .mapToObj(i -> t.words.get(i) + sign + print(t.operand(i)))
            .collect(joining(", ", "[", "]")));
  }

  private String selector(Term key) {
    if (key.op == Op.STRING && key.word().matches("[a-z]\\w*")) {
      return "." + key.word();
    }
    boolean several = key.op == Op.RECORD && Term.isTuple(key.words) && key.operands.size() > 1;
    return "[" + (several ? String.join(", ", all(key.operands)) : print(key)) + "]";
  }
}
