package org.moveright.packed;

import static org.moveright.core.AbstractLongMap.changes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The array of §4. A slot changes only while its region is locked. */
final class LockedArray extends PackedArray {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Entry[].class);

  private final @Nullable Entry[] slots = new Entry[length];
  private final RegionLocks locks = new RegionLocks(regions(), regionShift);

  LockedArray(Densities densities, Work work, int entries) {
    super(densities, work, entries);
  }

  @Override
  @Nullable Entry read(int slot) {
    Entry entry = peek(slot); // ReadSlot
    return entry;
  }

  @Override
  @Nullable Entry peek(int slot) {
    return (Entry) SLOT.getVolatile(slots, slot);
  }

  /** It does not call {@link #peek}, so that traces can let this read race and not that one. */
  @Override
  @Nullable Entry glance(int slot) {
    return (Entry) SLOT.getVolatile(slots, slot);
  }

  private void write(int slot, @Nullable Entry entry) {
    SLOT.setVolatile(slots, slot, entry); // Write
  }

  /** The one-way rebalance, from right to left. */
  private void spread(Window window) {
    int rank = window.entries();
    int moved = 0;
    for (int slot = window.end() - 1; slot >= window.from() && rank > window.firstRank(); slot--) {
      if (peek(slot) != null) {
        int to = window.slotOf(--rank);
        if (to != slot) {
          move(slot, to);
          moved++;
        }
      }
    }
    work.rebalanced(window.forInsert(), moved);
  }

  private void move(int from, int to) {
    SLOT.setRelease(slots, to, peek(from)); // WriteCopy
    SLOT.setRelease(slots, from, (Entry) null); // ClearSource
  }

  @Override
  @Nullable Object exchange(
      Found near, long key, @Nullable Object expected, @Nullable Object value) {
    RegionLocks.Run held = locks.new Run(near.slot());
    Found sure;
    Object old;
    try {
      sure = floorUnder(held, near.slot(), key);
      if (sure == null) {
        return AGAIN;
      }
      old = sure.entry().valueOf(key);
      if (!changes(expected, old, value)) {
        return old;
      }
      Entry entry = value == null ? null : new Entry(key, value);
      if (old == null) {
        return insert(held, sure.slot() + 1, entry) ? null : AGAIN;
      }
      write(sure.slot(), entry);
    } finally {
      held.release(); // Unlock
    }
    if (value == null) {
      closeGap(sure.slot());
    }
    return old;
  }

  /** Scans again, locking as it goes. Returns null if it is past the key, or meets a resize. */
  private @Nullable Found floorUnder(RegionLocks.Run held, int from, long key) {
    Found last = null;
    for (int slot = from; held.reach(slot); slot++) {
      Entry entry = peek(slot);
      if (entry != null) {
        if (entry.isBeyond(key)) {
          return last;
        }
        last = new Found(slot, entry);
        if (entry.valueOf(key) != null) {
          return last;
        }
      }
    }
    return null;
  }

  private boolean insert(RegionLocks.Run held, int slot, @Nullable Entry entry) {
    Window window = Window.forInsert(this, slot, held::reach);
    if (window == null) {
      startResize(Work.Kind.GROW);
      return false;
    }
    spread(window);
    write(slot, entry);
    index.refresh(slot - 1, window.slotOf(window.entries() - 1));
    return true;
  }

  private void closeGap(int gap) {
    while (resize.get() == null) {
      Window window = Window.forDelete(this, gap, Window.UNLOCKED);
      if (window != null && !window.movesNothing()) {
        window = tryToClose(gap, window);
      }
      if (window != null) {
        closed(window);
        return;
      }
    }
  }

  /** Returns the window that it has spread, or null if that lay beyond its locks. */
  private @Nullable Window tryToClose(int gap, Window explored) {
    RegionLocks.Run held = locks.new Run(Math.min(gap, explored.from()));
    try {
      // Lemma 4 holds only of a window that was explored under the locks.
      Window window = Window.forDelete(this, gap, held::reach);
      if (window != null) {
        spread(window);
      }
      return window;
    } finally {
      held.release(); // Unlock
    }
  }

  @Override
  void freeze(int region) {
    locks.freeze(region); // Freeze
  }

  @Override
  PackedArray successor(int entries) {
    return new LockedArray(densities, work, entries);
  }

  @Override
  void copy(int region, int rank, PackedArray next) {
    locks.copyOnce(region, () -> copyEntries(region, rank, next)); // Copy
  }

  @Override
  void fill(int slot, Entry entry) {
    slots[slot] = entry;
  }

  @Override
  boolean isInUse() {
    return !locks.areAllFree();
  }
}
