package org.moveright.interleave.bridge;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Finds and uses what Lincheck does not publish. One that is missing is a {@link LinkageError}. */
final class Members {
  /** Lincheck adds this package to the boot class path at run time, so we cannot name its types. */
  static final String BOOT = "sun.nio.ch.lincheck.";

  private static final String LIBRARY = "org.jetbrains.kotlinx.lincheck.";

  private Members() {}

  static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getName(), e);
    }
  }

  static void write(Field field, Object owner, Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getName(), e);
    }
  }

  /** Calls into Lincheck, which ends a thread with an {@link Error}. Nothing else may come out. */
  static @Nullable Object call(
      Method method, @Nullable Object receiver, @Nullable Object... arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Error error ? error : new LinkageError("Lincheck failed", e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.getName(), e);
    }
  }

  static Object make(Constructor<?> constructor, Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Lincheck's " + constructor.getName() + " cannot be made", e);
    }
  }

  static Class<?> bootClass(String name) {
    return type(BOOT + name);
  }

  private static Class<?> type(String name) {
    try {
      return Class.forName(name, false, Members.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError("it has no class " + name, e);
    }
  }

  static Field field(String owner, String name, String type) {
    return field(type(LIBRARY + owner), name, type);
  }

  static Field field(Class<?> owner, String name, String type) {
    for (Field field : owner.getDeclaredFields()) {
      if (field.getName().equals(name) && field.getType().getSimpleName().equals(type)) {
        field.setAccessible(true);
        return field;
      }
    }
    throw new LinkageError("it has no field %s %s.%s".formatted(type, owner.getSimpleName(), name));
  }

  static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method method = owner.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("it has no method " + e.getMessage(), e);
    }
  }

  static Constructor<?> constructor(Class<?> owner, Class<?>... parameters) {
    try {
      return owner.getConstructor(parameters);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("it has no constructor " + e.getMessage(), e);
    }
  }
}
