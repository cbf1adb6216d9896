package org.moveright.harness;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reaches a subject's own fields, by reflection, so that it needs no code for being checked. */
public final class PrivateFields {
  private static final ClassValue<Map<String, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new LinkedHashMap<>();
          for (Field field : type.getDeclaredFields()) {
            var unused = field.trySetAccessible();
            fields.put(field.getName(), field);
          }
          Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
              .forEach(above -> get(above).forEach(fields::putIfAbsent));
          return Collections.unmodifiableMap(fields);
        }
      };

  private PrivateFields() {}

  /** Returns the fields of a class by name, with those that it inherits. The JDK's may be shut. */
  public static Map<String, Field> of(Class<?> type) {
    return FIELDS.get(type);
  }

  /** Returns a field of an object, its superclasses' included. */
  public static @Nullable Object read(Object owner, String name) {
    try {
      return field(owner, name).get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Returns a field that is not null. */
  public static Object present(Object owner, String name) {
    return requireNonNull(read(owner, name), name);
  }

  /** Sets a field. */
  public static void write(Object owner, String name, Object value) {
    try {
      field(owner, name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Field field(Object owner, String name) {
    return requireNonNull(
        of(owner.getClass()).get(name),
        () -> owner.getClass().getSimpleName() + " has no field " + name);
  }
}
