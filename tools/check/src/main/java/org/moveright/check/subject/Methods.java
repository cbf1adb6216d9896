package org.moveright.check.subject;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and calls the public methods of a class. */
public final class Methods {
  private Methods() {}

  /**
   * Returns those of its objects, in an order that is the same each time. Object's are left out.
   */
  public static List<Method> of(Class<?> type) {
    Map<String, Method> bySignature = new TreeMap<>();
    for (Method method : type.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers()) && method.getDeclaringClass() != Object.class) {
        bySignature.merge(
            method.getName() + Arrays.toString(method.getParameterTypes()),
            method,
            (one, other) -> one.isBridge() ? other : one);
      }
    }
    // A bridge with no method beside it is how a public class offers that of a hidden superclass.
    List<Method> all = List.copyOf(bySignature.values());
    return all.stream()
        .filter(method -> all.stream().noneMatch(other -> bridges(method, other)))
        .toList();
  }

  private static boolean bridges(Method bridge, Method method) {
    return bridge.isBridge() && !method.isBridge() && narrows(method, bridge);
  }

  private static boolean narrows(Method method, Method general) {
    Class<?>[] own = method.getParameterTypes();
    Class<?>[] wider = general.getParameterTypes();
    return method.getName().equals(general.getName())
        && own.length == wider.length
        && IntStream.range(0, own.length).allMatch(i -> wider[i].isAssignableFrom(own[i]));
  }

  /** Returns the methods with this name and number of parameters. */
  public static Stream<Method> named(Class<?> type, String name, int arity) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == arity)
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString));
  }

  /** Returns the one of a class's {@linkplain #of methods} that a call of a supertype's runs. */
  public static Optional<Method> implementing(List<Method> methods, Method general) {
    return methods.stream()
        .filter(method -> narrows(method, general))
        .min(
            Comparator.comparing(
                method -> !Arrays.equals(method.getParameterTypes(), general.getParameterTypes())));
  }

  /** Returns a method through which this one can be called, though its class may be hidden. */
  public static Optional<Method> accessible(Class<?> type, Method method) {
    Optional<Method> own =
        named(type, method.getName(), method.getParameterCount())
            .filter(each -> Arrays.equals(each.getParameterTypes(), method.getParameterTypes()))
            .filter(Method::trySetAccessible)
            .findFirst();
    return own.or(
        () ->
            Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .flatMap(supertype -> accessible(supertype, method).stream())
                .findFirst());
  }

  /** Calls a method, and throws what that throws. */
  public static @Nullable Object call(Method method, Object target, @Nullable Object... arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Writes a method as in {@code put(long, Object)}. */
  public static String signature(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(joining(", ", method.getName() + "(", ")"));
  }
}
