package org.moveright.tla.value;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A TLA+ value. Its {@code toString} is TLA+ notation on one line. To read it as a kind of value
 * that it is not is an {@link IllegalArgumentException}.
 *
 * <p>A record's own {@code equals} and {@code hashCode} go through method handles, which are slow
 * under Lincheck's agent. So the commonest kinds have them written out.
 */
public sealed interface Value extends Serializable {
  /** A number, an interval, a string with its quotes, a Boolean or a model value. */
  record Atom(String text) implements Value {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");

    /** Our specs' null. */
    public static final Value NIL = new Atom("Nil");

    /** Our specs' value for what is not in use. */
    public static final Value UNSET = new Atom("Unset");

    @Override
    public boolean equals(Object other) {
      return other instanceof Atom that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
  }

  record Tuple(List<Value> items) implements Value {
    @Override
    public boolean equals(Object other) {
      return other instanceof Tuple that && items.equals(that.items);
    }

    @Override
    public int hashCode() {
      return items.hashCode();
    }

    @Override
    public String toString() {
      return items.stream().map(Value::toString).collect(joining(", ", "<<", ">>"));
    }
  }

  record SetOf(List<Value> members) implements Value {
    @Override
    public boolean equals(Object other) {
      return other instanceof SetOf that && members.equals(that.members);
    }

    @Override
    public int hashCode() {
      return members.hashCode();
    }

    @Override
    public String toString() {
      return members.stream().map(Value::toString).collect(joining(", ", "{", "}"));
    }
  }

  /** A function. A record is one whose keys are all strings. */
  record Function(Map<Value, Value> entries) implements Value {
    public static boolean isField(Value key) {
      return key.toString().matches("\"\\w+\"");
    }

    @Override
    public boolean isRecord() {
      return entries.keySet().stream().allMatch(Function::isField);
    }

    @Override
    public String toString() {
      if (entries.isEmpty()) {
        return "<<>>";
      }
      if (isRecord()) {
        return entries.entrySet().stream()
            .map(field -> field.getKey().bare() + " |-> " + field.getValue())
            .collect(joining(", ", "[", "]"));
      }
      return entries.entrySet().stream()
          .map(entry -> entry.getKey() + " :> " + entry.getValue())
          .collect(joining(" @@ ", "(", ")"));
    }
  }

  /** Returns the notation, without the quotes if this is a string. */
  default String bare() {
    String text = toString();
    return text.startsWith("\"") ? text.substring(1, text.length() - 1) : text;
  }

  /** Returns a short form for a reader who knows Java: no quotes, and null for Nil. */
  default String brief() {
    if (this instanceof Function function) {
      return function.entries().entrySet().stream()
          .map(entry -> entry.getKey().brief() + ": " + entry.getValue().brief())
          .collect(joining(", ", "[", "]"));
    } else if (!isAtom()) {
      String parts = parts().stream().map(Value::brief).collect(joining(", "));
      return this instanceof Tuple ? "(" + parts + ")" : "{" + parts + "}";
    }
    return switch (toString()) {
      case "Nil" -> "null";
      case "TRUE" -> "true";
      case "FALSE" -> "false";
      default -> bare();
    };
  }

  /** Returns the short form, or this text for Nil. */
  default String or(String nil) {
    return isNil() ? nil : brief();
  }

  /** Returns {@code <<key, value>>} as Java prints a map's entry. */
  default String pair() {
    return at(1).brief() + "=" + at(2).brief();
  }

  /** Returns the items of a tuple or the members of a set, which may be an interval. */
  default List<Value> parts() {
    if (this instanceof Tuple tuple) {
      return tuple.items();
    }
    if (this instanceof SetOf set) {
      return set.members();
    }
    String[] ends = toString().split("\\.\\.", -1);
    if (!isAtom() || ends.length != 2) {
      throw new IllegalArgumentException(this + " is neither a tuple nor a set");
    }
    return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
        .mapToObj(Value::of)
        .toList();
  }

  /** Returns a function's values by their arguments. TLC prints one over 1..n as a tuple. */
  default Map<Value, Value> entries() {
    if (!(this instanceof Tuple tuple)) {
      throw new IllegalArgumentException(this + " is no function");
    }
    Map<Value, Value> entries = new LinkedHashMap<>();
    tuple.items().forEach(item -> entries.put(of(entries.size() + 1), item));
    return entries;
  }

  /** Applies a function. */
  default Value at(Value argument) {
    Value found = entries().get(argument);
    if (found == null) {
      throw new IllegalArgumentException(this + " has nothing at " + argument);
    }
    return found;
  }

  default Value at(int index) {
    return at(of(index));
  }

  /** Returns a field of a record. */
  default Value field(String name) {
    return at(string(name));
  }

  default boolean has(Value argument) {
    return entries().containsKey(argument);
  }

  default boolean has(String field) {
    return has(string(field));
  }

  default int number() {
    return Integer.parseInt(toString());
  }

  default boolean isNumber() {
    return isAtom() && Atom.NUMBER.matcher(toString()).matches();
  }

  default boolean isAtom() {
    return this instanceof Atom;
  }

  /** Says whether it is written as a record. */
  default boolean isRecord() {
    return false;
  }

  default boolean isTrue() {
    if (!is("TRUE") && !is("FALSE")) {
      throw new IllegalArgumentException(this + " is no Boolean");
    }
    return is("TRUE");
  }

  /** Says whether it is this atom, or the string with this text. */
  default boolean is(String text) {
    return bare().equals(text);
  }

  default boolean isNil() {
    return equals(Atom.NIL);
  }

  default boolean isUnset() {
    return equals(Atom.UNSET);
  }

  /** Makes a number. */
  static Value of(int number) {
    return new Atom(Integer.toString(number));
  }

  /** Reads TLA+ notation. What is not a plain value, such as {@code SUBSET Nat}, is an atom. */
  static Value parse(String text) {
    return ValueParser.whole(text.strip());
  }

  /** Makes a tuple. */
  static Value tuple(Value... items) {
    return new Tuple(List.of(items));
  }

  /** Makes a record, with its fields in order of their names. */
  static Value record(Map<String, Value> fields) {
    Map<Value, Value> entries = new LinkedHashMap<>();
    new TreeMap<>(fields).forEach((name, value) -> entries.put(string(name), value));
    return new Function(entries);
  }

  /** Makes a string, whatever characters it has. */
  static Atom string(String text) {
    return new Atom('"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
  }
}
