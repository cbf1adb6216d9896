package org.moveright.lincheck;

import java.lang.invoke.VarHandle;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.kotlinx.lincheck.strategy.managed.LoopDetector;
import org.jetbrains.lincheck.descriptors.FieldDescriptor;
import org.jetbrains.lincheck.descriptors.Types;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.trace.TraceContext;
import org.jspecify.annotations.Nullable;

/**
 * Answers the events at which Lincheck would only find, at length, that it has nothing to do: an
 * ordinary call, the read of a final field, the value that a read gave. None is a place to switch,
 * so a failing schedule is the same when it is replayed without shortcuts, for its trace.
 */
final class Shortcuts {
  private static final Object[] NO_ARGUMENTS = {};
  private static final Set<String> PLAIN_JDK =
      Set.of("java.lang.Long", "java.lang.Object", "java.util.List", "java.util.Objects");
  private static final Types.Type VAR_HANDLE = new Types.ObjectType(VarHandle.class.getName());

  private final TraceContext context;
  private final LoopDetector loops;
  private final BitSet instrumented = new BitSet();

  /**
   * The classes and the methods' names for which {@link ModelChecker} has given Lincheck a rule.
   */
  private final Set<String> guaranteed = new HashSet<>();

  private final Set<String> guaranteedMethods = new HashSet<>();

  Shortcuts(Strategy strategy, Subject subject) {
    context = (TraceContext) Internals.read(strategy, "context");
    loops = (LoopDetector) Internals.read(strategy, "loopDetector");
    guaranteed.add(Stage.class.getName());
    guaranteed.add(Sightings.class.getName());
    for (String name : subject.unwatched()) {
      int hash = name.indexOf('#');
      (hash < 0 ? guaranteed : guaranteedMethods).add(name.substring(hash + 1));
    }
  }

  /** Deals with a call of one of the event tracker's hooks, or says that Lincheck must. */
  boolean take(int thread, String hook, Object[] arguments) {
    return switch (hook) {
      case "afterReadArrayElement", "afterWrite" -> true;
      case "afterReadField" -> arguments[2] != null || isHandle(arguments[3]);
      case "beforeReadField" ->
          arguments[2] != null ? field(arguments[3]).isFinal() : isHandle(arguments[3]);
      case "onMethodCall" ->
          enter(thread, (Integer) arguments[1], (Integer) arguments[2], arguments[3]);
      case "onMethodCallReturn", "onMethodCallException" ->
          leave(thread, (Integer) arguments[1], arguments[2]);
      default -> false;
    };
  }

  private FieldDescriptor field(Object id) {
    return context.getFieldPool().get((int) (Integer) id);
  }

  /** Another static field, though final, may lead to state that Lincheck restores after a run. */
  private boolean isHandle(Object id) {
    FieldDescriptor field = field(id);
    return field.isFinal() && field.getType().equals(VAR_HANDLE);
  }

  private boolean enter(int thread, int place, int method, @Nullable Object receiver) {
    if (!isOrdinary(method, receiver)) {
      return false;
    }
    if (receiver == null && !instrumented.get(method)) {
      instrumented.set(method);
      // This is how Lincheck comes to instrument a class that has no instances.
      LincheckInstrumentation.INSTANCE.ensureClassHierarchyIsTransformed(declaringClass(method));
    }
    // The detector tells loops apart by their frames. Endless recursion is left for Lincheck to
    // end.
    return loops.onMethodEnter(thread, place, method, receiver, NO_ARGUMENTS)
        != LoopDetector.Decision.STUCK;
  }

  private boolean leave(int thread, int method, @Nullable Object receiver) {
    if (!isOrdinary(method, receiver)) {
      return false;
    }
    loops.onMethodExit(thread, method, receiver, NO_ARGUMENTS, null);
    return true;
  }

  private boolean isOrdinary(int method, @Nullable Object receiver) {
    String owner = receiver == null ? declaringClass(method) : receiver.getClass().getName();
    if (owner.startsWith("java.")) {
      return receiver instanceof Collection
          || receiver instanceof Iterator
          || PLAIN_JDK.contains(owner);
    }
    // Lincheck's rules go by canonical names.
    return !guaranteed.contains(owner.replace('$', '.'))
        && !guaranteedMethods.contains(name(method));
  }

  private String declaringClass(int method) {
    return context.getMethodPool().get(method).getClassName();
  }

  private String name(int method) {
    return context.getMethodPool().get(method).getMethodName();
  }
}
