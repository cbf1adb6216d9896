package org.moveright.check.contract;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.check.MethodCall;
import org.moveright.history.Event;
import org.moveright.history.Invocation;

/** A call of a scenario, with its operation, its thread, and the objects that it is given. */
public final class BoundCall implements Invocation {
  public final MethodCall source;
  public final Op op;

  /** As an {@link Event} numbers it. */
  public final int thread;

  private final Object[] arguments;

  BoundCall(MethodCall source, Op op, int thread, Object[] arguments) {
    this.source = source;
    this.op = op;
    this.thread = thread;
    this.arguments = arguments;
  }

  public Object argument(int index) {
    return arguments[index];
  }

  /** Returns the arguments in an array of their own. */
  public Object[] copyOfArguments() {
    return arguments.clone();
  }

  /** Makes the call, and returns its result or what it threw. */
  public @Nullable Object performOn(Object target) {
    try {
      return op.perform(target, this);
    } catch (Throwable e) {
      return e;
    }
  }

  @Override
  public String method() {
    return source.method();
  }

  @Override
  public List<Object> arguments() {
    return Arrays.asList(arguments);
  }

  @Override
  public String toString() {
    return op.form().with(arguments());
  }
}
