package org.moveright.bt;

import org.moveright.core.VersionedNode;

/** The tree's one lock. Its revision is odd while it is held, so speculations need only read it. */
final class RealLock extends VersionedNode {
  /** How many calls have taken it. Written only by its holder. */
  volatile long calls;

  void take() {
    lock();
    beginChange();
  }

  void giveUp() {
    endChange();
    unlock();
  }
}
