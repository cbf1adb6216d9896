package org.moveright.spec;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/** A TLA+ value. Its {@code toString} is TLA+ notation on one line. */
sealed interface Value {
  /** A number, an interval, a string with its quotes, a Boolean or a model value. */
  record Atom(String text) implements Value {
    /** Returns the text without a string's quotes. */
    String bare() {
      return text.startsWith("\"") ? text.substring(1, text.length() - 1) : text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  record Tuple(List<Value> items) implements Value {
    @Override
    public String toString() {
      return items.stream().map(Value::toString).collect(joining(", ", "<<", ">>"));
    }
  }

  record SetOf(List<Value> members) implements Value {
    @Override
    public String toString() {
      return members.stream().map(Value::toString).collect(joining(", ", "{", "}"));
    }
  }

  /** A function. A record is one whose keys are all strings. */
  record Function(Map<Value, Value> entries) implements Value {
    static boolean isField(Value key) {
      return key.toString().matches("\"\\w+\"");
    }

    @Override
    public String toString() {
      if (entries.isEmpty()) {
        return "<<>>";
      }
      if (entries.keySet().stream().allMatch(Function::isField)) {
        return entries.entrySet().stream()
            .map(field -> ((Atom) field.getKey()).bare() + " |-> " + field.getValue())
            .collect(joining(", ", "[", "]"));
      }
      return entries.entrySet().stream()
          .map(entry -> entry.getKey() + " :> " + entry.getValue())
          .collect(joining(" @@ ", "(", ")"));
    }
  }

  static Atom string(String text) {
    return new Atom('"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
  }
}
