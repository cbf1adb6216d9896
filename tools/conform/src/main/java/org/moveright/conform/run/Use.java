package org.moveright.conform.run;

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
  final Role role;
  final SharedAccess access;

  /** Whether the thread held a monitor or one of the JDK's locks. */
  final boolean isUnderLock;

  private final @Nullable Object before;
  private @Nullable Object after;
  private boolean changed;

  /** Whether it only read, in a round that ended with a wait and was made again. */
  boolean wasRetried;

  /** The count of its thread's accesses so far. */
  int time;

  /** Another thread's access that makes this one shared, if there is one. */
  @Nullable Use rival;

  /** Whether nothing ordered the two. */
  boolean races;

  Use(int thread, Role role, SharedAccess access, boolean isUnderLock) {
    this.thread = thread;
    this.role = role;
    this.access = access;
    this.isUnderLock = isUnderLock;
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
  @Override
  public String toString() {
    String name = access.name().get();
    if (role != Role.ACCESS) {
      return "locked " + name;
    } else if (access.site().origin() == Origin.LIBRARY && access.value() == null) {
      return "called " + name + "." + access.site().callee();
    } else if (access.value() == null) {
      return (writes() ? "wrote " : "read ") + name;
    } else if (!writes()) {
      return "read " + name + " = " + text(before);
    }
    return reads() && !Cells.isSame(before, after)
        ? "changed " + name + " from " + text(before) + " to " + text(after)
        : "wrote " + name + " = " + text(after);
  }

  /** It calls no method of the subject's. */
  private static String text(@Nullable Object value) {
    if (value instanceof String text) {
      return '"'
          + (text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text)
          + '"';
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Cells.Pair pair) {
      return "(" + text(pair.reference()) + ", " + pair.mark() + ")";
    } else if (value instanceof Thread) {
      return "a Thread";
    }
    return value == null || JavaValues.isBoxed(value)
        ? String.valueOf(value)
        : "a " + value.getClass().getSimpleName();
  }
}
