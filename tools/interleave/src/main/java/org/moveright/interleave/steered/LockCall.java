package org.moveright.interleave.steered;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;

/** What a call does to one of the JDK's locks. */
enum LockCall {
  NONE,
  TAKES,
  /** It takes a lock that other readers may hold too. */
  SHARES,
  TRIES,
  LEAVES,
  AWAITS,
  SIGNALS;

  static LockCall of(@Nullable Object receiver, String method) {
    if (isTheJdks(receiver, Condition.class)) {
      return method.startsWith("await") ? AWAITS : SIGNALS;
    } else if (receiver == null
        || !(isTheJdks(receiver, Lock.class) || receiver instanceof StampedLock)) {
      return NONE;
    } else if (method.matches("(lock|readLock|writeLock)(Interruptibly)?")) {
      return method.startsWith("read") || receiver.getClass().getSimpleName().contains("ReadLock")
          ? SHARES
          : TAKES;
    } else if (method.matches("try(Read|Write)?Lock")) {
      return TRIES;
    }
    return method.startsWith("unlock") ? LEAVES : NONE;
  }

  /** A class of the subject's may implement the interface too, and is then watched as it is. */
  private static boolean isTheJdks(@Nullable Object receiver, Class<?> face) {
    if (receiver == null || !face.isInstance(receiver)) {
      return false;
    }
    Class<?> type = receiver.getClass();
    while (type.getClassLoader() != null) {
      type = type.getSuperclass();
    }
    return face.isAssignableFrom(type);
  }

  /** Says whether the thread has the lock, once the call has returned or thrown this. */
  boolean succeeded(@Nullable Object result) {
    return (this == TAKES || this == SHARES || this == TRIES)
        && !(result instanceof Throwable
            || Boolean.FALSE.equals(result)
            || Long.valueOf(0).equals(result));
  }
}
