package org.moveright.conform.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.Exhibit;
import org.moveright.tla.value.Value;

/**
 * One recorded run.
 *
 * @param heap the object's fields at the start
 * @param events its steps
 * @param excess where it made accesses that it may not, in order
 * @param trouble why it ended before every call had returned, or null
 * @param hasDrawn whether a thread drew a number that depends on the seed
 */
public record RecordedRun(
    List<Value> heap,
    List<TraceEvent> events,
    List<Fault> excess,
    @Nullable Fault trouble,
    boolean hasDrawn)
    implements Serializable {
  /** Returns the first thing that went wrong, whatever the spec says. */
  public Optional<Fault> fault() {
    return excess.stream().findFirst().or(() -> Optional.ofNullable(trouble));
  }

  /** Returns some of the steps, numbered from 1, for people. */
  public List<String> lines(int from, int to) {
    List<String> lines = new ArrayList<>();
    for (int i = from; i < to; i++) {
      lines.add("%3d  %s  %s".formatted(i + 1, events.get(i).thread(), events.get(i)));
    }
    return lines;
  }

  /** Returns its first steps for the report. The state is the object's fields. */
  public Exhibit.Steps exhibit(int count, String legend, List<String> ending) {
    Map<String, String> state = new TreeMap<>();
    heap.forEach(field -> state.put(TraceEvent.nameOf(field), field.parts().get(2).toString()));
    List<Exhibit.Step> steps = new ArrayList<>();
    steps.add(new Exhibit.Step("", "Initial", "", "", new TreeMap<>(state)));
    for (TraceEvent event : events.subList(0, count)) {
      event
          .wrote()
          .forEach(field -> state.put(TraceEvent.nameOf(field), field.parts().get(2).toString()));
      steps.add(
          new Exhibit.Step(
              event.thread(), event.title(), event.data(), event.place(), new TreeMap<>(state)));
    }
    return new Exhibit.Steps(legend, List.of(), steps, List.copyOf(ending), Map.of(), List.of());
  }
}
