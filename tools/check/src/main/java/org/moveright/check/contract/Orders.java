package org.moveright.check.contract;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.Optional;
import org.moveright.check.subject.Methods;
import org.moveright.check.subject.Subject;

/** Finds the order in which a sorted map, a sorted set or a priority queue keeps its elements. */
public final class Orders {
  private Orders() {}

  /** Returns what its {@code comparator()} gives, if it is sorted, or else the natural order. */
  @SuppressWarnings("unchecked") // The types of the keys are found by trying.
  public static Comparator<Object> of(Subject subject, boolean sorted) {
    Optional<Method> getter =
        Methods.named(subject.type(), "comparator", 0)
            .filter(method -> sorted && method.getReturnType() == Comparator.class)
            .flatMap(method -> Methods.accessible(subject.type(), method).stream())
            .findFirst();
    Object given = null;
    if (getter.isPresent()) {
      Object instance = subject.create();
      try {
        given = getter.get().invoke(instance);
      } catch (ReflectiveOperationException e) {
        // A class that does not say is taken to use the natural order.
      }
      Subject.discard(instance);
    }
    return given == null
        ? (one, other) -> ((Comparable<Object>) one).compareTo(other)
        : (Comparator<Object>) given;
  }
}
