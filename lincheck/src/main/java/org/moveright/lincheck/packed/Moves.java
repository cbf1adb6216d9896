package org.moveright.lincheck.packed;

import static java.util.Objects.requireNonNull;
import static org.moveright.lincheck.packed.Passages.alsoPassed;
import static org.moveright.lincheck.packed.Passages.any;
import static org.moveright.lincheck.packed.Passages.number;
import static org.moveright.lincheck.packed.Passages.succeeded;
import static org.moveright.lincheck.packed.Passages.thenAnother;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.moveright.lincheck.Demands.Rule;
import org.moveright.lincheck.History;
import org.moveright.lincheck.Operation;
import org.moveright.lincheck.Passage;
import org.moveright.lincheck.Witness;

/** What the rebalances of both trees must never do, and must be seen to do. */
final class Moves {
  /** Lemma 4. */
  static final Rule ONE_WAY =
      new Rule(
          "one-way",
          "A search scans to the right, so it can miss an entry that moves left.",
          Moves::leftward);

  static final Witness LOCK_WAIT =
      new Witness("a wait", "for a region", history -> any(history, "pause", pause -> true));

  private Moves() {}

  static List<Witness> witnesses() {
    return List.of(
        new Witness("a rebalance", "whose window overlaps another's", Moves::windowsOverlap),
        new Witness("a rebalance", "whose window went stale", Moves::windowWentStale),
        new Witness("a rebalance", "that moved a key ahead of a search", Moves::outranASearch));
  }

  private static Optional<String> leftward(History history) {
    return Passages.of(history, "move").stream()
        .filter(move -> succeeded(move) && number(move, 1) < number(move, 0))
        .findFirst()
        .map(
            move ->
                history.callOf(move).call()
                    + " moved an entry left, from slot "
                    + number(move, 0)
                    + " to slot "
                    + number(move, 1));
  }

  private static boolean windowsOverlap(History history) {
    return thenAnother(
        history,
        "spread",
        "spread",
        (one, other) ->
            history.callOf(one).overlaps(history.callOf(other))
                && alsoPassed(history, one, "move")
                && alsoPassed(history, other, "move")
                && Objects.equals(one.receiver(), other.receiver())
                && bound(one, "from") < bound(other, "end")
                && bound(other, "from") < bound(one, "end"));
  }

  private static int bound(Passage spread, String name) {
    Object window = requireNonNull(spread.arguments().get(0));
    try {
      Field field = window.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.getInt(window);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A window has no " + name, e);
    }
  }

  /** A delete explored one window, and then used another, or none. */
  private static boolean windowWentStale(History history) {
    return any(
        history, "tryToClose", close -> !Objects.equals(close.arguments().get(1), close.result()));
  }

  /** A get had begun to scan before a move, and went on to the slot in which the move ended. */
  private static boolean outranASearch(History history) {
    return thenAnother(
        history,
        "move",
        "read",
        (move, read) ->
            succeeded(move)
                && history.callOf(read).call().operation() == Operation.GET
                && history.callOf(read).result() != null
                && number(read, 0) == number(move, 1)
                && thenAnother(
                    history,
                    "read",
                    "move",
                    (begun, same) -> begun.start() == read.start() && same.equals(move)));
  }
}
