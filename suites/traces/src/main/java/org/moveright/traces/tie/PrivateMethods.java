package org.moveright.traces.tie;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the method of a tree that is one call of its spec, where the public ones are several. */
public final class PrivateMethods {
  private PrivateMethods() {}

  /** Calls the one method of this name that the owner has, of its own class or of one above. */
  public static @Nullable Object call(Object owner, String name, @Nullable Object... arguments) {
    Method method =
        Stream.<Class<?>>iterate(owner.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    try {
      return method.invoke(owner, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }
}
