package org.moveright.check.contract;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveright.check.MethodCall;
import org.moveright.history.Event;

/**
 * How an operation is written, as {@code put(K, V)} or {@code values().removeIf(v -> v == X)}. Each
 * capital that stands alone is an argument: K and L are keys, E is an element, V is a value that is
 * stored, and X is one that is expected.
 */
public final class Form {
  private static final Pattern HOLE = Pattern.compile("\\b[EKLVX]\\b");
  private static final Pattern PLAIN = Pattern.compile("\\w+\\(([EKLVX](, [EKLVX])*(, sum)?)?\\)");

  /** What a {@link MethodCall} names it by: the method, or else the whole text. */
  public final String name;

  /** The letters of its arguments, in order. */
  public final String holes;

  /** The methods that it calls, each on the result of the last. */
  public final List<String> methods;

  /** How many arguments the first of those takes. */
  public final int arity;

  private final String text;

  private Form(String text, String name, String holes, List<String> methods, int arity) {
    this.text = text;
    this.name = name;
    this.holes = holes;
    this.methods = methods;
    this.arity = arity;
  }

  public static Form of(String text) {
    List<String> methods = new ArrayList<>();
    int arity = text.charAt(text.indexOf('(') + 1) == ')' ? 0 : 1;
    for (int i = 0, depth = 0, from = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' && depth++ == 0) {
        methods.add(text.substring(from, i));
      } else if (c == ')' && --depth == 0) {
        from = i + 2;
      } else if (c == ',' && depth == 1 && methods.size() == 1) {
        arity++;
      }
    }
    String holes = HOLE.matcher(text).results().map(MatchResult::group).collect(joining());
    String name = PLAIN.matcher(text).matches() ? methods.get(0) : text;
    return new Form(text, name, holes, methods, arity);
  }

  /** Returns that of a method whose arguments are all given. Overloads need names of their own. */
  public static Form ofMethod(String name, Method method) {
    int arity = method.getParameterCount();
    return new Form("", name, "V".repeat(arity), List.of(method.getName()), arity);
  }

  /** Says whether it is a call on the object itself, with no view or iterator in between. */
  public boolean isDirect() {
    return methods.size() == 1
        && !List.of("iterator", "descendingIterator", "stream").contains(first());
  }

  public String first() {
    return methods.get(0);
  }

  /** Names it in a list, without its arguments. */
  public String label() {
    return String.join(".", methods);
  }

  /** Writes a call. */
  public String with(List<Object> arguments) {
    Iterator<String> each = arguments.stream().map(Form::literal).iterator();
    if (text.isEmpty()) {
      StringJoiner call = new StringJoiner(", ", first() + "(", ")");
      each.forEachRemaining(call::add);
      return call.toString();
    }
    return HOLE.matcher(text).replaceAll(hole -> Matcher.quoteReplacement(each.next()));
  }

  private static String literal(Object argument) {
    String quote = argument instanceof String ? "\"" : argument instanceof Character ? "'" : "";
    return quote + Event.show(argument) + quote;
  }
}
