package org.moveright.conform.run;

import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.TraceEvent.Mode;
import org.moveright.tla.value.Value;

/** The events of a run as they come, each with the fields that differ after it. */
final class EventLog {
  final List<TraceEvent> events = new ArrayList<>();

  /** The fields at the start. */
  final List<Value> start;

  private final Binding binding;
  private Map<Binding.Location, Value> heap = Map.of();

  /** The objects that the binding has named. */
  private final Set<Object> named = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Whether the fields may differ from {@link #heap}. To read them all takes most of a run's time.
   */
  private boolean isStale = true;

  EventLog(Binding binding) {
    this.binding = binding;
    start = changes();
  }

  /** Notes that something may have been written. */
  void touch() {
    isStale = true;
  }

  /** An object that the binding has not met may add to the fields. */
  Value valueOf(@Nullable Object object) {
    isStale |= object != null && !JavaValues.isBoxed(object) && named.add(object);
    return binding.valueOf(object);
  }

  private List<Value> changes() {
    if (!isStale) {
      return List.of();
    }
    isStale = false;
    Map<Binding.Location, Value> old = heap;
    heap = binding.heap();
    return heap.entrySet().stream()
        .filter(field -> !field.getValue().equals(old.get(field.getKey())))
        .map(field -> TraceEvent.field(field.getKey(), field.getValue()))
        .toList();
  }

  void step(Lane lane, String action, Mode mode, String place, Value got) {
    events.add(
        new TraceEvent(
            lane.name, action, mode, place, lane.opensCall, false, lane.on, got, changes(), ""));
    lane.opensCall = false;
    lane.lastStep = events.size() - 1;
    lane.hasActed = true;
    lane.followsStep = true;
    lane.looseWrite = null;
  }

  /** Notes that a thread's call has returned. */
  void returned(Lane lane) {
    if (lane.lastStep >= 0) {
      events.set(lane.lastStep, events.get(lane.lastStep).asTheLastOfItsCall());
      lane.lastStep = -1;
    }
  }

  /** Records what a thread has changed since the last event, if anything, as no step's. */
  void looseWrite(Lane lane, String line) {
    List<Value> wrote = changes();
    if (!wrote.isEmpty()) {
      Mode mode = lane.followsStep && lane.step == null ? Mode.TRAILING_WRITE : Mode.LOOSE_WRITE;
      events.add(new TraceEvent(lane.name, "", mode, line, false, false, UNSET, UNSET, wrote, ""));
      lane.hasActed = true;
      lane.followsStep = false;
      lane.looseWrite = line;
    }
  }

  /** Records that other threads can now see a thread's loose writes, if it has any. */
  void settle(Lane lane) {
    String line = lane.looseWrite;
    if (line != null) {
      events.add(
          new TraceEvent(
              lane.name, "", Mode.SETTLED, line, false, false, UNSET, UNSET, List.of(), ""));
      lane.looseWrite = null;
    }
  }

  /**
   * Marks each step that its thread makes again at once as an attempt.
   *
   * @param stuck the threads that will wait for ever, whose last step is one too
   */
  void markAttempts(Set<String> stuck) {
    Map<String, TraceEvent> next = new HashMap<>();
    for (int i = events.size() - 1; i >= 0; i--) {
      TraceEvent event = events.get(i);
      if (event.mode().isNamed()) {
        TraceEvent later = next.put(event.thread(), event);
        boolean isRetried =
            later == null
                ? stuck.contains(event.thread())
                : later.place().equals(event.place())
                    && later.action().equals(event.action())
                    && !later.opensCall();
        if (isRetried && !event.place().isEmpty()) {
          events.set(
              i,
              event.with(
                  event.mode().isWaking() ? Mode.WOKEN_TO_RETRY : Mode.ATTEMPT, event.did()));
        }
      }
    }
  }
}
