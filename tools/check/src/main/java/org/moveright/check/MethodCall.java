package org.moveright.check;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.moveright.history.Event;
import org.moveright.history.Invocation;

/**
 * A call in a {@link Race}.
 *
 * @param method a method's name, as {@code "put"}, or one of the manual's longer forms, as {@code
 *     "values().removeIf(v -> v == X)"}
 * @param arguments numbers, strings, booleans and characters. An enum's constant is its name
 */
public record MethodCall(String method, List<Object> arguments)
    implements MethodCalls, Invocation, Serializable {
  /** Makes each whole number a {@code Long}, and each other a {@code Double}. */
  public MethodCall {
    Object[] plain = arguments.toArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = plain(plain[i]);
    }
    arguments = List.of(plain);
  }

  private static Object plain(Object argument) {
    if (argument instanceof Enum<?> constant) {
      return constant.name();
    } else if (!Event.isPlain(argument)) {
      throw new IllegalArgumentException("A call cannot be given " + Event.show(argument));
    } else if (argument instanceof Float number) {
      return number.doubleValue();
    }
    boolean narrow =
        argument instanceof Integer || argument instanceof Short || argument instanceof Byte;
    return narrow ? ((Number) argument).longValue() : argument;
  }

  /** Returns the call of a method with these arguments. */
  public static MethodCall call(String method, Object... arguments) {
    return new MethodCall(method, Arrays.asList(arguments));
  }

  /** Returns an argument that is a whole number. */
  public long number(int index) {
    return (Long) arguments.get(index);
  }

  @Override
  public List<MethodCall> list() {
    return List.of(this);
  }

  @Override
  public String toString() {
    return Invocation.text(this);
  }
}
