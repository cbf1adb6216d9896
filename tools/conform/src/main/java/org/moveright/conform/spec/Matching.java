package org.moveright.conform.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.run.TraceEvent.Mode;
import org.moveright.conform.spec.State.Move;
import tla2sany.semantic.OpDefNode;

/**
 * Seeks a behaviour of the spec that has a run's events for its steps. Between them the spec may
 * take actions that no statement names, and of those it takes as few as will do.
 */
final class Matching {
  private static final int MOST_UNNAMED_IN_A_ROW = 20;
  private static final int MOST_POINTS = 300_000;

  /**
   * How far a behaviour has come.
   *
   * @param events how many events it accounts for
   * @param state its last state
   * @param position how far it has followed the behaviour with which it must begin
   * @param unnamed how many actions without a statement it has taken since the last event
   * @param owing a bit for each thread whose last attempt was no step
   * @param move its last step, or null if the last event needed none
   * @param earlier the point before, or null at the start
   */
  record Point(
      int events,
      State state,
      int position,
      int unnamed,
      int owing,
      @Nullable Move move,
      @Nullable Point earlier) {
    /** Returns the points from the start to this. */
    List<Point> path() {
      List<Point> path = new ArrayList<>();
      for (Point point = this; point != null; point = point.earlier) {
        path.add(point);
      }
      Collections.reverse(path);
      return path;
    }
  }

  private record Visit(int events, State state, int position, int owing) {}

  final SpecModel spec;
  final Comparison comparison;
  final RecordedRun run;
  final Collection<String> unnamed;
  private final @Nullable List<State> behaviour;

  /** The points that account for most events, in the order in which they were found. */
  final List<Point> furthest = new ArrayList<>();

  /** Whether a search left something out, so that to find nothing shows nothing. */
  boolean wasCutShort;

  /**
   * Prepares searches.
   *
   * @param unnamed the actions that need no statement
   * @param behaviour the states with which it must begin, or null for any
   */
  Matching(
      SpecModel spec,
      Comparison comparison,
      RecordedRun run,
      Collection<String> unnamed,
      @Nullable List<State> behaviour) {
    this.spec = spec;
    this.comparison = comparison;
    this.run = run;
    this.unnamed = unnamed;
    this.behaviour = behaviour;
  }

  /** Returns the end of a behaviour that accounts for every event. */
  Optional<Point> toTheEnd() {
    return toTheEnd(state -> run.trouble() != null || comparison.mayEnd(state));
  }

  /** Returns the end of a behaviour that accounts for every event, and then meets a condition. */
  Optional<Point> toTheEnd(Predicate<State> condition) {
    return seek(point -> point.events == run.events().size() && condition.test(point.state));
  }

  Optional<Point> seek(Predicate<Point> goal) {
    furthest.clear();
    wasCutShort = false;
    Set<Visit> visited = new HashSet<>();
    Deque<Point> open = new ArrayDeque<>();
    comparison.starts().stream()
        .filter(state -> behaviour == null || state.equals(behaviour.get(0)))
        .forEach(state -> open.add(new Point(0, state, 0, 0, 0, null, null)));
    for (Point point = open.poll(); point != null; point = open.poll()) {
      if (!visited.add(new Visit(point.events, point.state, point.position, point.owing))) {
        continue;
      } else if (goal.test(point)) {
        return Optional.of(point);
      } else if (visited.size() > MOST_POINTS) {
        wasCutShort = true;
        break;
      }
      if (!furthest.isEmpty() && furthest.get(0).events < point.events) {
        furthest.clear();
      }
      if (furthest.isEmpty() || furthest.get(0).events == point.events) {
        furthest.add(point);
      }
      afterUnnamed(point).forEach(open::addLast);
      if (point.events < run.events().size()) {
        afterEvent(point).forEach(open::addFirst);
      }
    }
    return Optional.empty();
  }

  private List<Point> afterEvent(Point point) {
    int index = point.events;
    TraceEvent event = run.events().get(index);
    List<Move> moves =
        event.actions().stream()
            .flatMap(action -> spec.moves(point.state, action, event.thread()).stream())
            .toList();
    int own = 1 << spec.threads().indexOf(spec.thread(event.thread()));
    List<Point> next = new ArrayList<>();
    for (Move move : moves) {
      if (comparison.fits(index, move)) {
        after(point, move, index + 1, 0, point.owing & ~own).ifPresent(next::add);
      }
    }
    boolean needsNoStep =
        switch (event.mode()) {
          case STEP -> false;
          case ATTEMPT ->
              event.wrote().isEmpty()
                  && event.actions().stream()
                      .anyMatch(action -> mayWait(point.state, action, event));
          case WOKEN ->
              (point.owing & own) == 0
                  && event.wrote().isEmpty()
                  && (!event.endsCall() || (moves.isEmpty() && event.actions().size() == 1));
          case WOKEN_TO_RETRY -> event.wrote().isEmpty();
          case LOOSE_WRITE, TRAILING_WRITE, SETTLED -> true;
        };
    if (needsNoStep && comparison.agrees(index, point.state)) {
      int owing = point.owing | (event.mode() == Mode.ATTEMPT ? own : 0);
      // The last is tried first, and a step is to be preferred.
      next.add(0, new Point(index + 1, point.state, point.position, 0, owing, null, point));
    }
    return next;
  }

  /** An action may be enabled for other arguments than the Java's. */
  private boolean mayWait(State state, String action, TraceEvent event) {
    OpDefNode definition = spec.definition(action);
    return spec.moves(state, action, event.thread()).isEmpty()
        || (definition != null && definition.getArity() > 1);
  }

  private List<Point> afterUnnamed(Point point) {
    List<Point> next = new ArrayList<>();
    for (String action : unnamed) {
      for (Move move : spec.moves(point.state, action, SpecModel.ANYONE)) {
        if (!move.to().equals(point.state) && comparison.allowsUnnamed(point.events - 1, move)) {
          after(point, move, point.events, point.unnamed + 1, point.owing).ifPresent(next::add);
        }
      }
    }
    wasCutShort |= point.unnamed == MOST_UNNAMED_IN_A_ROW && !next.isEmpty();
    return point.unnamed == MOST_UNNAMED_IN_A_ROW ? List.of() : next;
  }

  private Optional<Point> after(Point point, Move move, int events, int unnamedSteps, int owing) {
    int position = point.position;
    if (behaviour != null && position < behaviour.size() - 1 && !move.to().equals(point.state)) {
      if (!behaviour.get(++position).equals(move.to())) {
        return Optional.empty();
      }
    }
    return Optional.of(new Point(events, move.to(), position, unnamedSteps, owing, move, point));
  }
}
