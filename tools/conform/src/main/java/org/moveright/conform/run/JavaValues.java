package org.moveright.conform.run;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.Isolation;
import org.moveright.harness.PrivateFields;
import org.moveright.interleave.steered.Cells;
import org.moveright.interleave.steered.Guide;
import org.moveright.interleave.steered.SteeredRunner;
import org.moveright.tla.value.Value;

/** Writes Java's values as TLA+ values, without a call of any method of the subject's. */
public final class JavaValues {
  /** Java's null. */
  public static final Value NULL = new Value.Atom("null");

  /** Null, where there would be a thread. */
  public static final Value NOBODY = new Value.Atom("no thread");

  /** An object that has no counterpart, or a value that holds one. */
  public static final Value OPAQUE = new Value.Atom("an object");

  private static final int DEEPEST = 12;

  private final List<Value> threads;

  /** Takes the spec's value for each thread of a run. */
  JavaValues(List<Value> threads) {
    this.threads = threads;
  }

  /** Lets {@link #wouldWait} work. */
  static void reachIntoTheJdk() {
    Map<String, Set<Module>> opens =
        Map.of("java.util.concurrent", Set.of(JavaValues.class.getModule()));
    Isolation.instrumentation()
        .redefineModule(Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
  }

  /** A reader of a fair queue would wait behind a thread that has no turn. */
  private static boolean wouldWait(Object value) {
    return value instanceof ArrayBlockingQueue
        && Cells.read(requireNonNull(PrivateFields.of(value.getClass()).get("lock")), value)
            instanceof ReentrantLock lock
        && lock.isFair();
  }

  static boolean isBoxed(Object value) {
    return value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"));
  }

  /** Returns the test for the subject, its classes, and the arrays and atomics in its fields. */
  static Predicate<@Nullable Object> partsOf(Object subject) {
    Set<Object> parts = Collections.newSetFromMap(new IdentityHashMap<>());
    parts.add(subject);
    for (Field field : PrivateFields.of(subject.getClass()).values()) {
      addPart(Cells.read(field, subject), parts);
    }
    return object -> object instanceof Class || parts.contains(object);
  }

  private static void addPart(@Nullable Object value, Set<Object> parts) {
    if (value instanceof Object[] array && parts.add(array)) {
      Stream.of(array).forEach(element -> addPart(element, parts));
    } else if (value != null
        && (value.getClass().isArray() || value.getClass().getClassLoader() == null)) {
      parts.add(value);
    }
  }

  /** Returns a field's value. */
  Value of(Field field, Object owner) {
    boolean holdsThreads = field.getGenericType().getTypeName().contains(Thread.class.getName());
    return of(Cells.read(field, owner), holdsThreads ? NOBODY : NULL, 0);
  }

  Value of(@Nullable Object value) {
    return of(value, NULL, 0);
  }

  private Value of(@Nullable Object given, Value nil, int depth) {
    Object value = given == null ? null : Cells.read(given);
    if (value == null) {
      return nil;
    } else if (value instanceof Boolean truth) {
      return new Value.Atom(truth ? "TRUE" : "FALSE");
    } else if (value instanceof String || value instanceof Character) {
      return Value.string(value.toString());
    } else if (isBoxed(value)) {
      return value instanceof Float || value instanceof Double
          ? OPAQUE
          : new Value.Atom(value.toString());
    } else if (value instanceof Enum<?> constant) {
      return new Value.Atom(constant.name());
    } else if (value instanceof Thread thread) {
      int number = SteeredRunner.get().numberOf(thread);
      return number == Guide.NOBODY ? OPAQUE : threads.get(number);
    }
    return depth == DEEPEST || wouldWait(value)
        ? OPAQUE
        : compound(value, part -> of(part, nil, depth + 1));
  }

  private static Value compound(Object value, Function<@Nullable Object, Value> inner) {
    boolean isTheJdks = value.getClass().getClassLoader() == null;
    Map<Value, Value> entries = new LinkedHashMap<>();
    List<Value> parts = new ArrayList<>();
    if (Cells.length(value) >= 0) {
      IntStream.range(0, Cells.length(value))
          .forEach(i -> parts.add(inner.apply(Cells.read(value, i))));
    } else if (isTheJdks && value instanceof Collection<?> collection) {
      collection.forEach(member -> parts.add(inner.apply(member)));
    } else if (isTheJdks && value instanceof Map<?, ?> map) {
      map.forEach((key, held) -> entries.put(inner.apply(key), inner.apply(held)));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Field field = requireNonNull(PrivateFields.of(value.getClass()).get(component.getName()));
        entries.put(Value.string(component.getName()), inner.apply(Cells.read(field, value)));
      }
    } else {
      return OPAQUE;
    }
    if (parts.contains(OPAQUE) || entries.containsKey(OPAQUE) || entries.containsValue(OPAQUE)) {
      return OPAQUE;
    } else if (value instanceof Set) {
      parts.sort(Comparator.comparing(Value::toString));
      return new Value.SetOf(parts);
    }
    return value instanceof Map || value instanceof Record
        ? new Value.Function(entries)
        : new Value.Tuple(parts);
  }
}
