package org.moveright.packed;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.moveright.packed.Cell.Frozen;
import org.moveright.packed.Cell.Mark;
import org.moveright.packed.Cell.Vacancy;

/** The array of §5. Every change is a CAS, and whoever reads a mark finishes its work. */
final class MarkedArray extends PackedArray {
  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(Cell[].class);

  private final @Nullable Cell[] cells = new Cell[length];

  MarkedArray(Densities densities, Work work, int entries) {
    super(densities, work, entries);
  }

  private @Nullable Cell get(int slot) {
    return (Cell) CELL.getVolatile(cells, slot);
  }

  private boolean swap(int slot, @Nullable Cell expected, Cell cell) {
    return CELL.compareAndSet(cells, slot, expected, cell);
  }

  /** Returns a slot's cell once it is no mark. A marked entry may be gone from its new slot. */
  private @Nullable Cell unmarked(int slot) {
    while (true) {
      Cell cell = get(slot); // ReadSlot
      if (!(cell instanceof Mark mark)) {
        return cell;
      }
      finish(mark);
    }
  }

  private static @Nullable Cell thawed(@Nullable Cell cell) {
    return cell instanceof Frozen frozen ? frozen.cell : cell;
  }

  @Override
  @Nullable Entry read(int slot) {
    return thawed(unmarked(slot)) instanceof Entry entry ? entry : null;
  }

  @Override
  @Nullable Entry peek(int slot) {
    return thawed(get(slot)) instanceof Entry entry ? entry : null;
  }

  /** It does not call {@link #get}, so that traces can let this read race and not that one. */
  @Override
  @Nullable Entry glance(int slot) {
    Cell cell = thawed((Cell) CELL.getVolatile(cells, slot));
    if (cell instanceof Mark mark) {
      return mark.entry;
    }
    return cell instanceof Entry entry ? entry : null;
  }

  @Override
  @Nullable Object exchange(
      Found near, long key, @Nullable Object expected, @Nullable Object value) {
    Object old = near.entry().valueOf(key);
    if (old != null) {
      Cell cell = value == null ? new Vacancy() : new Entry(key, value);
      if (swap(near.slot(), near.entry(), cell)) { // Swap
        if (value == null) {
          closeGap(near.slot());
        }
        return old;
      }
      return AGAIN;
    }
    int slot = near.slot() + 1;
    if (fillGap(near.slot(), near.entry(), slot, new Entry(key, value))) {
      index.refresh(near.slot(), slot);
      return null;
    }
    Window window = Window.forInsert(this, slot, Window.UNLOCKED);
    if (window == null) {
      startResize(Work.Kind.GROW);
    } else if (!window.movesNothing()) {
      int reached = spread(window);
      if (reached == window.first()) {
        index.refresh(near.slot(), window.slotOf(window.entries() - 1));
      } else if (reached < window.end()) {
        closeGap(reached - 1);
      }
    }
    return AGAIN;
  }

  /** Closes a remove's gap, or the one that a rebalance leaves behind if it is cut short. */
  private void closeGap(int gap) {
    int open = gap;
    while (resize.get() == null) {
      Window window = Window.forDelete(this, open, Window.UNLOCKED);
      if (window != null) {
        int reached = window.movesNothing() ? window.first() : spread(window);
        if (reached == window.first()) {
          closed(window);
          return;
        }
        open = reached - 1;
      }
    }
  }

  /**
   * The one-way rebalance. It reads the window from left to right, as the paper's load-links do,
   * and then moves from right to left. It returns the slot from which the window is now spread,
   * which is its first unless another thread was in the way.
   */
  private int spread(Window window) {
    Found[] linked = new Found[window.entries()];
    int rank = window.firstRank();
    for (int slot = window.from(); slot < window.end(); slot++) {
      Entry entry = read(slot);
      if (entry != null) {
        if (rank == linked.length) {
          return window.end();
        }
        linked[rank++] = new Found(slot, entry);
      }
    }
    boolean asLinked = rank == linked.length;
    int reached = window.end();
    int moved = 0;
    // One failure ends it: each move counts on the one before to have cleared its way.
    while (asLinked && --rank >= window.firstRank()) {
      Found source = linked[rank];
      int to = window.slotOf(rank);
      if (to != source.slot()) {
        asLinked = to > source.slot() && fillGap(source.slot(), source.entry(), to, source.entry());
        moved += asLinked ? 1 : 0;
      }
      reached = asLinked ? to : reached;
    }
    work.rebalanced(window.forInsert(), moved);
    return asLinked ? window.first() : reached;
  }

  /**
   * Puts {@code arriving} into the gap after an entry. Since it read the entry, the caller has seen
   * or made the slots before {@code to} empty. Every write to the gap first marks the entry, so if
   * this mark goes on then they are empty still.
   */
  private boolean fillGap(int from, Entry entry, int to, Entry arriving) {
    Cell vacancy = thawed(unmarked(to));
    if (vacancy instanceof Entry) {
      return false;
    }
    Mark mark = new Mark(from, entry, to, vacancy, arriving);
    if (swap(from, entry, mark)) { // Mark
      return finish(mark);
    }
    return false;
  }

  /** Says whether the entry has arrived, by this thread's CAS or by another's. All agree. */
  private boolean finish(Mark mark) {
    boolean arrived = !mark.isRefusedBy(arrive(mark)); // Arrive
    swap(mark.from, mark, mark.successor(arrived)); // Unmark
    return arrived;
  }

  private @Nullable Cell arrive(Mark mark) {
    return (Cell) CELL.compareAndExchange(cells, mark.to, mark.vacancy, (Cell) mark.arriving);
  }

  @Override
  void freeze(int region) {
    int slot = region << regionShift;
    while (slot >> regionShift == region) {
      Cell cell = unmarked(slot);
      if (cell instanceof Frozen) {
        slot++;
      } else if (swap(slot, cell, new Frozen(cell))) { // Freeze
        slot++;
      }
    }
  }

  @Override
  PackedArray successor(int entries) {
    return new MarkedArray(densities, work, entries);
  }

  @Override
  void copy(int region, int rank, PackedArray next) {
    copyEntries(region, rank, next);
  }

  /** A slot never holds null again, so a helper that comes late changes nothing. */
  @Override
  void fill(int slot, Entry entry) {
    swap(slot, null, entry); // Fill
  }

  @Override
  boolean isInUse() {
    for (Cell cell : cells) {
      if (cell instanceof Mark || cell instanceof Frozen) {
        return true;
      }
    }
    return false;
  }
}
