package org.moveright.check.subject;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a class stand in for an interface that it does not implement, by its methods of the same
 * names. One that it lacks throws {@link UnsupportedOperationException}.
 */
public final class Adapter {
  private final Class<?> type;
  private final Constructor<?> proxy;

  /** Each method of a proxy, and then the class's. Watched threads read it, so it is no map. */
  private volatile @Nullable Method[] pairs = new Method[0];

  public Adapter(Class<?> type, Class<?> wanted) {
    this.type = type;
    proxy = proxyOf(wanted);
  }

  /** Returns the constructor of an interface's proxies, which takes an InvocationHandler. */
  public static Constructor<?> proxyOf(Class<?> wanted) {
    InvocationHandler none = (self, method, arguments) -> null;
    Object sample = Proxy.newProxyInstance(wanted.getClassLoader(), new Class<?>[] {wanted}, none);
    Constructor<?> constructor = sample.getClass().getConstructors()[0];
    var unused = constructor.trySetAccessible();
    return constructor;
  }

  /** Returns the object as one of the interface. */
  public Object around(Object instance) {
    InvocationHandler handler =
        (self, wanted, arguments) ->
            forward(instance, wanted, arguments == null ? new Object[0] : arguments);
    try {
      return proxy.newInstance(handler);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A proxy cannot be made", e);
    }
  }

  /** Returns the class's method that can stand in for an interface's. */
  public Optional<Method> standIn(Method wanted) {
    return Methods.named(type, wanted.getName(), wanted.getParameterCount())
        .filter(method -> canReturn(method.getReturnType(), wanted.getReturnType()))
        .filter(
            method ->
                IntStream.range(0, method.getParameterCount())
                    .allMatch(
                        i -> canTake(method.getParameterTypes()[i], wanted.getParameterTypes()[i])))
        .flatMap(method -> Methods.accessible(type, method).stream())
        .findFirst();
  }

  private static boolean canReturn(Class<?> own, Class<?> wanted) {
    return wanted == void.class
        || wanted.isAssignableFrom(own)
        || (wanted == int.class && own == long.class);
  }

  /** A key may be of any type, which is found by trying. */
  private static boolean canTake(Class<?> own, Class<?> wanted) {
    return wanted == Object.class || own.isAssignableFrom(wanted);
  }

  @SuppressWarnings("ReferenceEquality") // A proxy gives the same object each time.
  private @Nullable Object forward(Object instance, Method wanted, Object[] arguments)
      throws Throwable {
    @Nullable Method[] known = pairs;
    int at = 0;
    while (at < known.length && known[at] != wanted) {
      at += 2;
    }
    if (at == known.length) {
      known = Arrays.copyOf(known, at + 2);
      known[at] = wanted;
      known[at + 1] = standIn(wanted).orElse(null);
      pairs = known;
    }
    Method method = known[at + 1];
    if (method == null) {
      throw new UnsupportedOperationException();
    }
    Object result;
    try {
      result = method.invoke(instance, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    } catch (IllegalArgumentException e) {
      throw new ClassCastException(Methods.signature(method) + " takes other arguments");
    }
    return wanted.getReturnType() == int.class && result instanceof Long size
        ? (Object) size.intValue()
        : result;
  }
}
