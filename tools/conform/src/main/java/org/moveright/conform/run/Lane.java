package org.moveright.conform.run;

import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.source.Tag;
import org.moveright.interleave.steered.SharedAccess;
import org.moveright.interleave.steered.SharedAccess.Cell;
import org.moveright.tla.value.Value;

/** Where one thread of a run is. */
final class Lane {
  /** A step that is made this often, with nothing changing, is a spin. */
  private static final int ROUNDS_OF_A_SPIN = 2;

  private record Round(int changes, int repeats) {}

  final int thread;
  final String name;

  /** Its locks, once for each time that it took them. */
  final List<SharedAccess> held = new ArrayList<>();

  /** What it is doing now. */
  Stretch stretch = new Stretch(0);

  /** The step that it is in, or null. */
  @Nullable Tag step;

  Value on = UNSET;

  /** Whether it has slept within that step. */
  boolean slept;

  /** The step before which it stands, or the empty string. */
  String due = "";

  boolean opensCall = true;

  /** The index of its last step, or -1 if it has waited or returned since. */
  int lastStep = -1;

  /** Whether another thread could tell that it has run, since it was last chosen. */
  boolean hasActed;

  /** Whether it has taken no lock, and no other thread has run, since its last step. */
  boolean followsStep;

  /** The line of a write outside its steps that no later step has accounted for, or null. */
  @Nullable String looseWrite;

  /** Whether it is within {@code wait} or {@code await}, and so has let go of a lock. */
  boolean awaits;

  boolean finished;

  /** Where it last waited. */
  String line = "";

  /** The run's count of changes at its last read, and when it was last found to spin. */
  int readAt;

  int idleAt = -1;

  /** The same when it last waited for a time. */
  int timedAt = -1;

  /** Whether its step has just taken a lock that another thread may share, or find held. */
  boolean mayBeSeenHolding;

  private final Map<List<Object>, Round> rounds = new HashMap<>();

  Lane(int thread, String name) {
    this.thread = thread;
    this.name = name;
  }

  @SuppressWarnings("ReferenceEquality") // A lock's equals is the subject's code.
  int indexOf(@Nullable Object lock) {
    return IntStream.range(0, held.size())
        .filter(i -> held.get(i).cell().object() == lock)
        .findFirst()
        .orElse(-1);
  }

  /** Notes a step, to tell a loop that waits though it gives no hint. */
  void took(Tag tag, Set<Cell> cells, int changes) {
    Round round =
        rounds.merge(
            List.of(tag, cells),
            new Round(changes, 0),
            (last, now) -> last.changes == changes ? new Round(changes, last.repeats + 1) : now);
    idleAt = round.repeats >= ROUNDS_OF_A_SPIN ? changes : -1;
  }
}
