package org.moveright.interleave.steered;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.steered.Places.Place;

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

  /** Returns what a method of this name does, if it is a lock's. */
  static LockCall named(String method) {
    if (method.matches("(lock|readLock|writeLock)(Interruptibly)?")) {
      return method.startsWith("read") ? SHARES : TAKES;
    } else if (method.matches("try(Read|Write)?Lock")) {
      return TRIES;
    }
    return method.startsWith("unlock") ? LEAVES : NONE;
  }

  /** One place may call locks of several classes, so it keeps only what the name says. */
  static LockCall of(@Nullable Object receiver, Place place) {
    if (isTheJdks(receiver, Condition.class)) {
      return place.member.startsWith("await") ? AWAITS : SIGNALS;
    } else if (receiver == null
        || !(isTheJdks(receiver, Lock.class) || receiver instanceof StampedLock)) {
      return NONE;
    }
    return place.lockCall == TAKES && receiver.getClass().getSimpleName().contains("ReadLock")
        ? SHARES
        : place.lockCall;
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
