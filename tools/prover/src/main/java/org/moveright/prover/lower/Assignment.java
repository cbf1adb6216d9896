package org.moveright.prover.lower;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Term;
import org.moveright.tla.sany.Configuration.Word;
import org.moveright.tla.user.ParsedSpec;

/**
 * One statement under a configuration's {@code CONSTANT}.
 *
 * @param name the constant or definition that it is about
 * @param hasArguments whether it gives the value for certain arguments only
 * @param substitutes whether it is {@code name <- Other}, and not {@code name = value}
 * @param module the module in {@code name <- [Module] Other}, or the empty string
 * @param value what follows
 * @param line its line
 */
record Assignment(
    String name, boolean hasArguments, boolean substitutes, String module, Given value, int line) {
  /** A name, a number or a string; or, with an empty word, a set. */
  record Given(String word, List<Given> members) {
    boolean isModelValue() {
      return word.matches("\\w+") && !word.matches("\\d+|TRUE|FALSE");
    }

    Term term(Place place, Function<String, Term> modelValue) {
      if (word.isEmpty()) {
        return Term.of(
            Op.LISTED,
            place,
            members.stream().map(member -> member.term(place, modelValue)).toList());
      } else if (word.startsWith("\"")) {
        // TLC takes what is between the quotes as it is, backslashes and all.
        return Term.literal(Op.STRING, place, word.substring(1, word.length() - 1));
      } else if (word.matches("-?\\d+")) {
        return Term.literal(Op.NUMBER, place, new BigInteger(word));
      }
      return word.matches("TRUE|FALSE")
          ? Operators.apply(word, List.of(), place)
          : modelValue.apply(word);
    }

    @Override
    public String toString() {
      return word.isEmpty()
          ? "{" + String.join(", ", members.stream().map(Given::toString).toList()) + "}"
          : word;
    }
  }

  static List<Assignment> in(ParsedSpec spec) {
    Reader reader = new Reader(spec);
    List<Assignment> all = new ArrayList<>();
    while (!reader.words.isEmpty()) {
      all.add(reader.assignment());
    }
    return all;
  }

  @Override
  public String toString() {
    return name
        + (substitutes ? " <- " : " = ")
        + (module.isEmpty() ? "" : "[" + module + "] ")
        + value;
  }

  private static final class Reader {
    private final ParsedSpec spec;
    private final Deque<Word> words = new ArrayDeque<>();
    private int line;

    Reader(ParsedSpec spec) {
      this.spec = spec;
      spec.configuration().words().stream()
          .filter(word -> word.section().equals("CONSTANT") && !word.text().matches("CONSTANTS?"))
          .forEach(words::add);
    }

    Assignment assignment() {
      String name = take(".+", "a name");
      int first = line;
      boolean hasArguments = skip("(") && !valuesUpTo(")").isEmpty();
      boolean substitutes = take("=|<-", "= or <-").equals("<-");
      String module = "";
      if (skip("[")) {
        module = take("\\w+", "a module's name");
        take("]", "]");
      }
      Given value = substitutes ? new Given(take(".+", "a name"), List.of()) : value();
      return new Assignment(name, hasArguments, substitutes, module, value, first);
    }

    private Given value() {
      if (skip("{")) {
        return new Given("", valuesUpTo("}"));
      }
      return new Given(
          skip("-") ? "-" + take("\\d+", "a number") : take("\\w+|\".*", "a value"), List.of());
    }

    private List<Given> valuesUpTo(String end) {
      List<Given> values = new ArrayList<>();
      while (!skip(end)) {
        if (!values.isEmpty()) {
          take(",", "a comma or " + end);
        }
        values.add(value());
      }
      return values;
    }

    private boolean skip(String text) {
      boolean there = !words.isEmpty() && words.element().text().equals(text);
      if (there) {
        line = words.remove().line();
      }
      return there;
    }

    private String take(String regex, String expected) {
      Word word = words.poll();
      line = word == null ? line : word.line();
      if (word == null || !word.text().matches(regex)) {
        throw spec.errorInConfiguration(line, "syntax error. Expected " + expected + ".");
      }
      return word.text();
    }
  }
}
