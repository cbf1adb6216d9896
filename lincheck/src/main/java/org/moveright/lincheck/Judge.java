package org.moveright.lincheck;

import static java.util.stream.Collectors.joining;

import java.util.Optional;

/** Holds a history against the contract of {@code ConcurrentLongMap}. */
final class Judge {
  private Judge() {}

  /** Causes come before effects: an exception may leave a lock held, which then hangs a call. */
  static Optional<Breach> breachIn(History history) {
    return exception(history)
        .or(() -> hang(history))
        .or(() -> Linearizability.breachIn(history))
        .or(() -> WeakConsistency.breachIn(history))
        .or(() -> structure(history));
  }

  /** Blames a call, and names those that it ran against. */
  static Breach blame(String property, Event culprit, History history, String reason) {
    boolean afterwards = culprit.thread() == Event.AFTERWARDS;
    String others =
        history.racing().stream()
            .filter(other -> afterwards || other.overlaps(culprit))
            .map(other -> other.call().toString())
            .collect(joining(" and "));
    String context = others.isEmpty() ? "" : (afterwards ? " after " : " during ") + others;
    return new Breach(property, culprit, culprit + context, reason);
  }

  /** Blames the call in which a thread began to wait. */
  static Breach obstruction(History history, int waiter) {
    Event call =
        history.events().stream()
            .filter(event -> event.thread() == waiter && event.end() == Event.NEVER)
            .findFirst()
            .orElseThrow();
    String reason = "A call that runs alone must return, wherever the other threads have stopped.";
    return blame("obstruction-free", call, history, reason);
  }

  private static Optional<Breach> exception(History history) {
    return history.events().stream()
        .filter(event -> event.result() instanceof Throwable)
        .findFirst()
        .map(event -> blame("no-exception", event, history, "No such call may throw."));
  }

  private static Optional<Breach> hang(History history) {
    String reason = "Every call must return, but no thread can get any further.";
    return history.events().stream()
        .filter(event -> event.end() == Event.NEVER)
        .findFirst()
        .map(event -> blame("no-hang", event, history, reason));
  }

  private static Optional<Breach> structure(History history) {
    if (history.faults().isEmpty()) {
      return Optional.empty();
    }
    String calls =
        history.racing().stream().map(e -> e.call().toString()).collect(joining(" and "));
    return Optional.of(
        new Breach(
            "structure",
            null,
            "after " + calls + ", " + history.faults().get(0),
            "The tree is left unsound: " + String.join("; ", history.faults()) + "."));
  }
}
