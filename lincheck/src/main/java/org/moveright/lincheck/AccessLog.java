package org.moveright.lincheck;

import java.lang.invoke.VarHandle;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.lincheck.descriptors.MethodDescriptor;
import org.jetbrains.lincheck.trace.TraceContext;
import org.jspecify.annotations.Nullable;
import org.moveright.lincheck.Access.Kind;

/**
 * Writes down a schedule's accesses, by standing between the instrumented code and Lincheck's
 * strategy. Whatever it does not know counts as a write of everything.
 */
final class AccessLog implements InvocationHandler {
  /** Lincheck adds this package to the boot class path at run time, so we cannot name its types. */
  private static final String BOOT = "sun.nio.ch.lincheck.";

  private final Strategy strategy;
  private final Shortcuts shortcuts;
  private final TraceContext context;
  private final Object tracker;
  private final Method currentDescriptor;
  private final Method setTracker;
  private final List<?> threads;
  private final List<Access> accesses = new ArrayList<>();

  AccessLog(Strategy strategy, Shortcuts shortcuts) throws ReflectiveOperationException {
    this.strategy = strategy;
    this.shortcuts = shortcuts;
    context = (TraceContext) Internals.read(strategy, "context");
    threads =
        (List<?>)
            Internals.read(
                Internals.read(Internals.read(strategy, "runner"), "executor"), "threads");
    Class<?> type = Class.forName(BOOT + "EventTracker");
    Class<?> descriptor = Class.forName(BOOT + "ThreadDescriptor");
    tracker = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, this);
    currentDescriptor = descriptor.getMethod("getCurrentThreadDescriptor");
    setTracker = descriptor.getMethod("setEventTracker", type);
  }

  /** Returns the accesses since the last time, in the order in which they were made. */
  List<Access> drain() {
    List<Access> drained = new ArrayList<>(accesses);
    accesses.clear();
    return drained;
  }

  /** The current thread begins or ends a call. The order of those matters, so each is a write. */
  void tick() {
    try {
      setTracker.invoke(currentDescriptor.invoke(null), tracker);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Lincheck cannot be listened to", e);
    }
    add(Access.NO_PLACE, Kind.WRITE, this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method hook, Object[] arguments) throws Throwable {
    if (shortcuts.take(threads.indexOf(Thread.currentThread()), hook.getName(), arguments)) {
      return null;
    }
    int before = lastPlace();
    Object result;
    try {
      result = hook.invoke(strategy, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
    // Other threads may have run meanwhile, and the access itself comes only now.
    if (lastPlace() != before) {
      classify(before + 1, hook.getName(), arguments);
    } else {
      switch (hook.getName()) {
        case "lock", "unlock", "park", "unpark", "wait", "notify" ->
            add(Access.NO_PLACE, Kind.WRITE, null);
        default -> {}
      }
    }
    return result;
  }

  private void classify(int place, String hook, Object[] arguments) {
    switch (hook) {
      case "beforeReadField", "beforeReadArrayElement" -> add(place, Kind.READ, arguments[2]);
      case "beforeWriteField", "beforeWriteArrayElement" -> add(place, Kind.WRITE, arguments[2]);
      case "onLoopIteration", "onIrreducibleLoopIteration", "onAwaitLoopPath" ->
          add(place, Kind.TURN, null);
      case "onMethodCall" -> {
        MethodDescriptor method = context.getMethodPool().get((int) (Integer) arguments[2]);
        if (method.getClassName().equals(Stage.class.getName())) {
          add(place, Kind.TURN, null);
        } else if (arguments[3] instanceof VarHandle handle
            && !handle.coordinateTypes().isEmpty()) {
          String name = method.getMethodName();
          boolean reads = name.startsWith("get") && !name.startsWith("getAnd");
          add(place, reads ? Kind.READ : Kind.WRITE, ((Object[]) arguments[4])[0]);
        } else {
          add(place, Kind.WRITE, null);
        }
      }
      default -> add(place, Kind.WRITE, null);
    }
  }

  private void add(int place, Kind kind, @Nullable Object target) {
    accesses.add(new Access(Thread.currentThread(), place, kind, target));
  }

  private int lastPlace() {
    Object schedule = Internals.read(strategy, "currentInterleaving");
    return (Integer) Internals.read(schedule, "executionPosition");
  }
}
