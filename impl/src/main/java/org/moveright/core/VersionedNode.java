package org.moveright.core;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A lock for writers and a revision counter for readers. It is a superclass so that both share a
 * cache line with the fields that they guard.
 *
 * <p>The lock's holder brackets its writes with {@link #beginChange} and {@link #endChange}, so
 * {@code rev} is odd while the node is torn. A reader takes {@link #awaitEvenRev}, reads plain
 * fields, and trusts what it read only if {@link #unchangedSince} agrees.
 */
public abstract class VersionedNode {
  private static final VarHandle REV;
  private static final VarHandle LOCKED;

  static {
    try {
      REV = MethodHandles.lookup().findVarHandle(VersionedNode.class, "rev", long.class);
      LOCKED = MethodHandles.lookup().findVarHandle(VersionedNode.class, "locked", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private volatile long rev;
  private volatile boolean locked;

  /** Starts unlocked, at revision 0. */
  protected VersionedNode() {}

  /** Waits for the lock. It is neither reentrant nor fair. */
  public final void lock() {
    int round = 0;
    while (locked || !LOCKED.compareAndSet(this, false, true)) {
      round = Backoff.pause(round);
    }
  }

  /** Gives up the lock. */
  public final void unlock() {
    LOCKED.setRelease(this, false);
  }

  /** Makes {@code rev} odd. The caller holds the lock. */
  public final void beginChange() {
    // Volatile, because an update takes effect here: this thread's later reads of other nodes must
    // not overtake it. The fence keeps the plain writes that follow from overtaking it either.
    REV.setVolatile(this, rev + 1);
    VarHandle.storeStoreFence();
  }

  /** Makes {@code rev} odd if it is still as seen, for a writer that uses no lock. */
  public final boolean tryBeginChange(long seen) {
    boolean begun = REV.compareAndSet(this, seen, seen + 1);
    VarHandle.storeStoreFence();
    return begun;
  }

  /** Makes {@code rev} even, and publishes the writes since {@link #beginChange}. */
  public final void endChange() {
    REV.setRelease(this, rev + 1);
  }

  /** Waits until no change is under way, and returns the revision. */
  public final long awaitEvenRev() {
    int round = 0;
    long seen;
    while (((seen = rev) & 1) != 0) {
      round = Backoff.pause(round);
    }
    return seen;
  }

  /** Says whether all that was read since {@link #awaitEvenRev} belongs to that revision. */
  public final boolean unchangedSince(long seen) {
    // Without the fence, the plain reads before this could be done after it.
    VarHandle.acquireFence();
    return rev == seen;
  }

  /** Returns the revision as it stands, for inspection. */
  public final long rev() {
    return rev;
  }

  /** Says whether some thread holds the lock, for inspection. */
  public final boolean isLocked() {
    return locked;
  }
}
