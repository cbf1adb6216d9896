package org.moveright.check.contract;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.check.Keys;
import org.moveright.check.MethodCall;
import org.moveright.check.generate.Trigger;
import org.moveright.check.subject.Subject;
import org.moveright.harness.BadInputException;

/** The tries that maps, sets and queues have in common. None judges a result. */
public final class CollectionProbe {
  private final Contract contract;
  private final List<MethodCall> filling;
  private final Function<Op, MethodCall> sample;

  /** Takes two calls that insert, and what gives a call of each operation on the first's key. */
  public CollectionProbe(
      Contract contract, List<MethodCall> filling, Function<Op, MethodCall> sample) {
    this.contract = contract;
    this.filling = filling;
    this.sample = sample;
  }

  public @Nullable Object whenFilled(Op op) {
    List<MethodCall> some = filling.subList(0, Math.min(filling.size(), contract.traits.capacity));
    return contract.lastResult(Trigger.join(some, List.of(sample.apply(op))));
  }

  /** An operation that may wait is tried only where it need not: it adds or it takes. */
  private boolean throwsA(Class<?> type, Op op) {
    boolean adds = !op.form().holes.isEmpty();
    if (op.mayWait() && contract.traits.capacity == 0) {
      return false;
    }
    return ((!op.mayWait() || adds)
            && type.isInstance(contract.lastResult(sample.apply(op).list())))
        || ((!op.mayWait() || !adds) && type.isInstance(whenFilled(op)));
  }

  /** Picks the first types of keys and values that these operations all take. */
  public boolean findTypes(List<Op> ops) {
    Traits traits = contract.traits;
    Keys given = contract.options.keys;
    for (Keys keys : given == null ? List.of(Keys.values()) : List.of(given)) {
      for (Keys values : Stream.concat(Stream.of(keys), Stream.of(Keys.values())).toList()) {
        traits.keys = keys;
        traits.values = values;
        if (ops.stream().noneMatch(op -> throwsA(ClassCastException.class, op))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Finds types for the operations that it needs, or refuses the class. */
  public void requireTypes(List<Op> needed, String what) {
    if (!findTypes(needed)) {
      Keys given = contract.options.keys;
      throw new BadInputException(
          "%s cannot be judged: its %s must be %s, but it threw %s"
              .formatted(
                  contract.subject.type().getName(),
                  what,
                  given == null ? "Long, Integer or String" : given.type().getSimpleName(),
                  whenFilled(needed.get(0))));
    }
  }

  /** Drops what is not supported. A class that casts only in some methods may need other types. */
  public void dropUnsupported(List<Op> needed) {
    if (!findTypes(contract.ops())) {
      findTypes(needed);
    }
    contract.mark(
        contract.traits.dropped,
        op -> throwsA(UnsupportedOperationException.class, op),
        "Skipped, as they throw UnsupportedOperationException");
  }

  /** Refuses a class whose new objects share the old ones' contents, or start with some. */
  public void requireEmpty(Op size) {
    if (contract.has(size) && contract.lastResult(size.call().list()) instanceof Long n && n > 0) {
      throw new BadInputException(
          "A new %s must be empty, but its size is %d."
              .formatted(contract.subject.type().getName(), n));
    }
  }

  /**
   * An iterator that fails fast says that it is not for use in a race.
   *
   * @param view gives what to iterate over, from the target of the operations
   */
  public void spareFailFastIterators(Op iterator, Function<Object, Iterable<?>> view) {
    if (contract.has(iterator) && Subject.outsideARun("its iterator", failsFast(view))) {
      contract.mark(
          contract.traits.alone, contract::iterates, "Not raced, as its iterators fail fast");
    }
  }

  private Supplier<Boolean> failsFast(Function<Object, Iterable<?>> view) {
    Object instance = contract.subject.create();
    Object target = contract.targetFor(instance);
    return () -> {
      try {
        contract.bind(filling.get(0), 0).performOn(target);
        Iterator<?> iterator = view.apply(target).iterator();
        contract.bind(filling.get(1), 0).performOn(target);
        iterator.next();
        return false;
      } catch (RuntimeException | AssertionError e) {
        return e instanceof ConcurrentModificationException;
      }
    };
  }
}
