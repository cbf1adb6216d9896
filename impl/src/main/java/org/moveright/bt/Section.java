package org.moveright.bt;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * One call's critical sections. Each runs from {@link #acquire} to {@link #release}, as a
 * speculation or under the real lock. It opens a node before reading it, and may act on what it
 * read only once {@link #validate} or {@link #commit} has said yes.
 */
final class Section {
  private final RealLock lock;
  private final int speculations;
  private int failures;
  private boolean holdsLock;
  private boolean fellBack;
  private long lockRev;
  private @Nullable Visit last;
  private @Nullable Node claimed;

  /** Falls back after this many failures in a row. */
  Section(RealLock lock, int speculations) {
    this.lock = lock;
    this.speculations = speculations;
  }

  void acquire() {
    last = null;
    if (failures < speculations) {
      // Starting under a holder would only waste an attempt, and bring on another fallback.
      lockRev = lock.awaitEvenRev(); // Speculate
    } else {
      fallBack();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Under the lock.
  private void fallBack() {
    lock.take(); // FallBack
    holdsLock = true;
    if (!fellBack) {
      fellBack = true;
      lock.calls++;
    }
  }

  /** Waits for any commit to this node, and adds it to the read set. */
  Visit open(Node node) {
    long rev = node.awaitEvenRev(); // Open
    Visit visit = new Visit(node, rev, last);
    last = visit;
    return visit;
  }

  /** Says whether all that the section has read was so at one instant. */
  boolean validate() {
    return (holdsLock || readsStand()) ? succeed() : abort();
  }

  /** The same, and if so the section may write this node and read the others until it ends. */
  boolean commit(Visit written) {
    if (!holdsLock) {
      if (!written.node().tryBeginChange(written.rev())) { // Claim
        return abort();
      }
      claimed = written.node();
    }
    return validate();
  }

  private boolean readsStand() {
    for (Visit visit = requireNonNull(last); visit != null; visit = visit.before()) {
      if (visit.node() == claimed) {
        continue;
      }
      if (!visit.node().unchangedSince(visit.rev())) { // Validate
        return false;
      }
    }
    return lock.unchangedSince(lockRev); // CheckLock
  }

  private boolean succeed() {
    failures = 0;
    return true;
  }

  private boolean abort() {
    failures++; // Abort
    return false;
  }

  void release() {
    if (holdsLock) {
      holdsLock = false;
      lock.giveUp(); // Release
    } else if (claimed != null) {
      claimed.endChange(); // Release
      claimed = null;
    }
  }
}
