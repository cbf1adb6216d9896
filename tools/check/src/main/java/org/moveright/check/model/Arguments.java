package org.moveright.check.model;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.check.Keys;
import org.moveright.check.MethodCall;

/** The values that are given to a parameter of each type. There are few, so that calls collide. */
final class Arguments {
  /** The numbers of the few values, the most ordinary first. */
  static final List<Long> FEW = List.of(1L, 2L, 0L);

  private static final int LETTERS = 26;

  private Arguments() {}

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** A type variable is given keys, as {@code --keys} chooses them. */
  private static boolean takesKeys(Class<?> type) {
    return type == Object.class || type == Comparable.class || type == Number.class;
  }

  static boolean canMake(Class<?> type) {
    Class<?> box = boxed(type);
    return takesKeys(type)
        || box == String.class
        || box == Boolean.class
        || box == Character.class
        || (Number.class.isAssignableFrom(box) && box.getPackageName().equals("java.lang"))
        || (type.isEnum() && type.getEnumConstants().length > 0);
  }

  /** Says whether what is given to a model's method can be given to this other one. */
  static boolean areAlike(Method ofTheModel, Method other) {
    Class<?>[] types = other.getParameterTypes();
    return IntStream.range(0, types.length)
        .allMatch(i -> boxed(types[i]).isAssignableFrom(boxed(ofTheModel.getParameterTypes()[i])));
  }

  /** Says whether each number gives another value of this type. */
  static boolean hasMany(Class<?> type) {
    return canMake(type)
        && !type.isEnum()
        && !Set.of(Boolean.class, Character.class, Byte.class).contains(boxed(type));
  }

  /** Returns the arguments of a call, from a number for each. A time limit is always 0. */
  static Object[] of(List<Class<?>> types, IntToLongFunction number) {
    Object[] arguments = new Object[types.size()];
    for (int i = 0; i < arguments.length; i++) {
      boolean isALimit = i + 1 < types.size() && types.get(i + 1) == TimeUnit.class;
      arguments[i] = of(types.get(i), isALimit ? 0 : number.applyAsLong(i));
    }
    return arguments;
  }

  private static Object of(Class<?> type, long number) {
    Class<?> box = boxed(type);
    int index = Math.floorMod(number - 1, LETTERS);
    if (type.isEnum()) {
      return type.getEnumConstants()[Math.floorMod(number - 1, type.getEnumConstants().length)];
    } else if (box == String.class) {
      return (char) ('a' + index) + (number > LETTERS ? Long.toString(number) : "");
    } else if (box == Character.class) {
      return (char) ('a' + index);
    }
    return box == Boolean.class ? (Object) (number % 2 != 0) : (Object) number;
  }

  /** Returns what a parameter is given for an argument of a {@link MethodCall}, if it can be. */
  static Optional<Object> bound(Class<?> type, Object given, Keys keys) {
    Class<?> box = boxed(type);
    if (type.isEnum()) {
      return Stream.<Object>of(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(given))
          .findFirst();
    } else if (takesKeys(type) && given instanceof Long number) {
      return Optional.of(keys.of(number));
    }
    Object value = given;
    if (given instanceof Number number) {
      value =
          switch (box.getSimpleName()) {
            case "Integer" -> (Object) number.intValue();
            case "Short" -> (Object) number.shortValue();
            case "Byte" -> (Object) number.byteValue();
            case "Double" -> (Object) number.doubleValue();
            case "Float" -> (Object) number.floatValue();
            default -> given;
          };
    }
    return Optional.of(value).filter(box::isInstance);
  }
}
