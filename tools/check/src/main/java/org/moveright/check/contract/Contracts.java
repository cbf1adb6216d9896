package org.moveright.check.contract;

import java.util.Deque;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.check.Kind;
import org.moveright.check.Options;
import org.moveright.check.keyed.KeyedContract;
import org.moveright.check.keyed.LongMaps;
import org.moveright.check.lock.LockContract;
import org.moveright.check.model.ModelContract;
import org.moveright.check.queue.QueueContract;
import org.moveright.check.subject.Methods;
import org.moveright.check.subject.Subject;

/** Decides what kind of class the subject is. */
public final class Contracts {
  private Contracts() {}

  /** Returns the contract of a subject. */
  public static Contract of(Options options, Traits traits) {
    Subject subject = new Subject(options.maker);
    try {
      Kind kind =
          options.kind != null || options.model != null ? options.kind : kindOf(subject.type());
      if (kind == null) {
        return new ModelContract(subject, options, traits);
      }
      return switch (kind) {
        case MAP, SET -> new KeyedContract(subject, options, traits, kind);
        case QUEUE, DEQUE, STACK, PRIORITY_QUEUE ->
            new QueueContract(subject, options, traits, kind);
        case LOCK -> new LockContract(subject, options, traits);
      };
    } catch (LinkageError e) {
      // To list a class's methods loads the types of all their parameters.
      throw Subject.unusable(subject.type().getName(), e);
    }
  }

  private static @Nullable Kind kindOf(Class<?> type) {
    if (Map.class.isAssignableFrom(type) || LongMaps.isOne(type)) {
      return Kind.MAP;
    } else if (Deque.class.isAssignableFrom(type)) {
      return Kind.DEQUE;
    } else if (Queue.class.isAssignableFrom(type)) {
      boolean sorts = Methods.named(type, "comparator", 0).findAny().isPresent();
      return sorts ? Kind.PRIORITY_QUEUE : Kind.QUEUE;
    } else if (Set.class.isAssignableFrom(type)) {
      return Kind.SET;
    }
    return Stream.of(Lock.class, ReadWriteLock.class, StampedLock.class)
            .anyMatch(lock -> lock.isAssignableFrom(type))
        ? Kind.LOCK
        : null;
  }
}
