package org.moveright.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The calls of one run on one object.
 *
 * @param events each thread's in the order in which it made them. The threads' may be mixed
 */
public record History<C extends Invocation>(List<Event<C>> events) {
  /** A summary names the calls that the culprit ran against only if they are this few. */
  private static final int RIVALS_NAMED = 5;

  /** Returns the calls of the threads that ran at once. */
  public List<Event<C>> racing() {
    return events.stream().filter(Event::races).toList();
  }

  /** Blames the call that threw first, for an object whose calls never may. */
  public Optional<Breach> exception() {
    return events.stream()
        .filter(event -> event.result() instanceof Throwable)
        .min(Comparator.comparingInt(Event::end))
        .map(event -> blame(Breach.EXCEPTION, event, "No such call may throw."));
  }

  /** Blames the calls that never came back, for an object whose calls must. */
  public Optional<Breach> hang() {
    List<Event<C>> stuck = events.stream().filter(event -> !event.ended()).toList();
    List<String> reason = List.of("Every call must return, but no thread gets any further.");
    return stuck.stream().findFirst().map(first -> blame(Breach.HANG, first, stuck, reason));
  }

  /** Blames one call, for a reason that needs no other to be understood. */
  public Breach blame(String property, Event<?> culprit, String reason) {
    return blame(property, culprit, List.of(culprit), List.of(reason));
  }

  /** Returns the call of which an event is a piece, or else the event. */
  private Event<?> whole(Event<?> event) {
    return events.stream()
        .filter(other -> event.isPiece() && other.start() == event.start())
        .<Event<?>>map(other -> other)
        .findFirst()
        .orElse(event);
  }

  Breach blame(
      String property, Event<?> blamed, List<? extends Event<?>> pieces, List<String> reason) {
    Event<?> culprit = whole(blamed);
    List<Event<?>> involved = pieces.stream().<Event<?>>map(this::whole).distinct().toList();
    boolean afterwards = culprit.thread() == Event.AFTERWARDS;
    List<String> rivals =
        racing().stream()
            .filter(other -> afterwards || other.overlaps(culprit))
            .map(other -> other.call().toString())
            .toList();
    String context =
        rivals.isEmpty() || rivals.size() > RIVALS_NAMED
            ? ""
            : (afterwards ? " after " : " during ") + String.join(" and ", rivals);
    return new Breach(property, culprit + context, culprit, involved, reason);
  }
}
