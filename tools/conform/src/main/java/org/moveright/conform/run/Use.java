package org.moveright.conform.run;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.steered.Cells;
import org.moveright.interleave.steered.SharedAccess;
import org.moveright.interleave.steered.SharedAccess.Kind;
import org.moveright.interleave.steered.SharedAccess.Origin;

/** An access, or the taking or leaving of a lock, as one thread made it in one run. */
final class Use {
  enum Role {
    ACCESS,
    LOCK,
    UNLOCK
  }

  private static final int LONGEST_TEXT = 40;

  final int thread;
  final Stretch stretch;
  final Role role;
  final SharedAccess access;

  /** The monitors and the locks of the JDK that the thread held. */
  final List<SharedAccess> held;

  private final @Nullable Object before;
  private @Nullable Object after;
  private boolean changed;

  /** Whether it only read, in a round that ended with a wait and was made again. */
  boolean wasRetried;

  /** The count of its thread's accesses so far. */
  int time;

  /** Another thread's access that makes this one shared, if there is one. */
  @Nullable Use rival;

  /** Whether nothing ordered the two, in this run or in another. */
  boolean races;

  /**
   * Whether another thread accesses its cell; or, of a lock, can take it without holding the same
   * other.
   */
  boolean isContended;

  Use(int thread, Stretch stretch, Role role, SharedAccess access, List<SharedAccess> held) {
    this.thread = thread;
    this.stretch = stretch;
    this.role = role;
    this.access = access;
    this.held = held;
    before = access.value() == null ? null : access.value().get();
    changed = access.kind() != Kind.READ;
  }

  /** Looks at the cell again, now that the access has been made. */
  void complete() {
    if (changed && access.value() != null) {
      after = access.value().get();
      changed = access.kind() == Kind.UPDATE || !Cells.isSame(before, after);
    }
  }

  /** Says whether it may let a thread that waits go on. */
  boolean isNews() {
    return changed && role == Role.ACCESS && access.site().origin() != Origin.ORDERING;
  }

  boolean reads() {
    return access.kind() != Kind.WRITE;
  }

  boolean writes() {
    return access.kind() == Kind.SWAP ? changed : access.kind() != Kind.READ;
  }

  /** Says what it did, as in "read count = 1". */
  String told(IdentityHashMap<Object, Integer> numbers) {
    String name = access.name().get();
    if (role == Role.UNLOCK) {
      return access.site().callee().equals("unpark")
          ? "unparked a thread"
          : "left the lock " + name;
    } else if (role == Role.LOCK) {
      return "locked " + name;
    } else if (access.site().origin() == Origin.LIBRARY && access.value() == null) {
      return "called " + name + "." + access.site().callee();
    } else if (access.value() == null) {
      return (writes() ? "wrote " : "read ") + name;
    } else if (!writes()) {
      return "read " + name + " = " + text(before, numbers);
    }
    return reads() && !Cells.isSame(before, after)
        ? "changed " + name + " from " + text(before, numbers) + " to " + text(after, numbers)
        : "wrote " + name + " = " + text(after, numbers);
  }

  /** It calls no method of the subject's. */
  private static String text(@Nullable Object value, IdentityHashMap<Object, Integer> numbers) {
    if (value instanceof String text) {
      return '"'
          + (text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text)
          + '"';
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Cells.Pair pair) {
      return "(" + text(pair.reference(), numbers) + ", " + pair.mark() + ")";
    } else if (value instanceof Thread) {
      return "a Thread";
    }
    return value == null || JavaValues.isBoxed(value)
        ? String.valueOf(value)
        : value.getClass().getSimpleName()
            + "#"
            + numbers.computeIfAbsent(value, unused -> numbers.size() + 1);
  }
}
