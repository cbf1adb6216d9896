package org.moveright.packed;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.moveright.core.Backoff;

/** A lock for each region of an array. A resize takes each for good. */
final class RegionLocks {
  private static final int FREE = 0;
  private static final int HELD = 1;
  private static final int FROZEN = 2;
  private static final int COPYING = 3;
  private static final int COPIED = 4;

  private final AtomicIntegerArray states;
  private final int shift;

  RegionLocks(int regions, int shift) {
    this.states = new AtomicIntegerArray(regions);
    this.shift = shift;
  }

  /** The regions that one thread holds. They are adjacent, and were taken from left to right. */
  final class Run {
    private final int first;
    private int end;

    /** Holds nothing yet. */
    Run(int firstSlot) {
      first = firstSlot >> shift;
      end = first;
    }

    /** Locks up to a slot. It fails if that lies to the left, or a region on the way is frozen. */
    boolean reach(int slot) {
      for (; end <= slot >> shift; end++) {
        if (!advance(end, FREE, HELD)) { // Lock
          return false;
        }
      }
      return slot >> shift >= first;
    }

    void release() {
      for (int region = first; region < end; region++) {
        states.setRelease(region, FREE);
      }
    }
  }

  /** Waits while another thread has a region, and says whether this one then changed its state. */
  private boolean advance(int region, int from, int to) {
    for (int round = 0; ; round = Backoff.pause(round)) {
      int state = states.get(region);
      if (state == from && states.compareAndSet(region, from, to)) {
        return true;
      }
      if (state > from + 1) {
        return false;
      }
    }
  }

  void freeze(int region) {
    advance(region, FREE, FROZEN);
  }

  /** Runs the copy unless it has been run. A second might write into an array that is in use. */
  void copyOnce(int region, Runnable copy) {
    if (advance(region, FROZEN, COPYING)) {
      copy.run();
      states.set(region, COPIED);
    }
  }

  boolean areAllFree() {
    for (int region = 0; region < states.length(); region++) {
      if (states.get(region) != FREE) {
        return false;
      }
    }
    return true;
  }
}
