package org.moveright.interleave.bridge;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** One call of a hook. {@link Hook} says which values each has, and to ask for another fails. */
public final class Notice {
  private final HookTable.Row row;
  private final Method method;
  private final @Nullable Object[] arguments;
  private final Object strategy;

  Notice(Method method, @Nullable Object[] arguments, Object strategy) {
    row = HookTable.named(method.getName());
    this.method = method;
    this.arguments = arguments;
    this.strategy = strategy;
  }

  /** Says what happens. */
  public Hook hook() {
    return row.hook;
  }

  /** Returns Lincheck's number for the place in the code. */
  public int location() {
    return (Integer) present(Role.LOCATION);
  }

  /** Returns the object, array, monitor, receiver or thread, or null for a static member. */
  public @Nullable Object target() {
    return arguments[row.indexOf(row.hook == Hook.UNPARK ? Role.OTHER_THREAD : Role.TARGET)];
  }

  /** Returns Lincheck's number for the field. */
  public int field() {
    return (Integer) present(Role.FIELD);
  }

  /** Returns the index in the array. */
  public int index() {
    return (Integer) present(Role.INDEX);
  }

  /** Returns Lincheck's number for the method. */
  public int method() {
    return (Integer) present(Role.METHOD);
  }

  /** Returns what the method is given. */
  public Object[] parameters() {
    return (Object[]) present(Role.PARAMETERS);
  }

  /** Returns what the method returned. */
  public @Nullable Object result() {
    return arguments[row.indexOf(Role.VALUE)];
  }

  /** Returns the class of the new object. */
  public String className() {
    return (String) present(Role.NAME);
  }

  /** Lets Lincheck's strategy hear it, and returns its answer. The thread may lose its turn. */
  public @Nullable Object passOn() {
    return Members.call(method, strategy, arguments);
  }

  private Object present(Role role) {
    return requireNonNull(arguments[row.indexOf(role)]);
  }
}
