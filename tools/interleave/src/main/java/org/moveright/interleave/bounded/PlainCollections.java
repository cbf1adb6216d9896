package org.moveright.interleave.bounded;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jetbrains.lincheck.jvm.agent.TransformationConfiguration;
import org.jetbrains.lincheck.jvm.agent.TransformationProfile;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.LincheckAgent;
import org.moveright.interleave.bridge.Agent;

/**
 * Keeps Lincheck from instrumenting {@code ArrayList} and its like, for a map that uses them only
 * within one call. Lincheck's own code is full of them, and slows severalfold once they are
 * watched.
 */
public final class PlainCollections implements TransformationProfile {
  private final TransformationProfile standard;

  private PlainCollections(TransformationProfile standard) {
    this.standard = standard;
  }

  /** Takes effect until the end of {@link LincheckAgent#run}. */
  public static void leaveUnwatched() {
    Agent.changeProfile(PlainCollections::new);
  }

  /** Says whether a map may hold on to one, through which its threads could race. */
  public static boolean reachableFrom(Object map, List<String> unwatched) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return reachableFrom(
        map, object -> !unwatched.contains(object.getClass().getName()) && seen.add(object));
  }

  private static boolean reachableFrom(@Nullable Object object, Predicate<Object> visit) {
    if (object == null || !visit.test(object)) {
      return false;
    }
    if (object instanceof Object[] array) {
      return Arrays.stream(array).anyMatch(element -> reachableFrom(element, visit));
    }
    if (object instanceof AtomicReference<?> reference) {
      return reachableFrom(reference.get(), visit);
    }
    if (object instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).anyMatch(i -> reachableFrom(array.get(i), visit));
    }
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().startsWith("java.")) {
        // The JDK's fields are closed to us, so any container of its might hide one.
        return type.getName()
            .matches("java\\.util\\.(?!.*(Atomic(Long|Integer|Boolean)|LongAdder)).*");
      }
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && reachableFrom(valueOf(field, object), visit)) {
          return true;
        }
      }
    }
    return false;
  }

  private static @Nullable Object valueOf(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean shouldTransform(String className) {
    boolean plain =
        className.startsWith("java.util.") && !className.startsWith("java.util.concurrent.");
    return !plain && standard.shouldTransform(className);
  }

  @Override
  public TransformationConfiguration getMethodConfiguration(
      String className, String methodName, String descriptor) {
    return standard.getMethodConfiguration(className, methodName, descriptor);
  }
}
