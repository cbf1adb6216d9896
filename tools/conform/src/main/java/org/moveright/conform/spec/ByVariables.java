package org.moveright.conform.spec;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.conform.run.JavaValues;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.run.TraceEvent.Mode;
import org.moveright.conform.spec.State.Move;
import org.moveright.tla.value.Value;

/**
 * Compares some of the spec's variables with the Java's fields after each event. A write outside
 * the steps cannot be seen by other threads, so the spec may make it with the step before or after.
 */
final class ByVariables implements Comparison {
  private record Change(String name, Value before, Value after) {}

  private static final Pattern WAITERS = Pattern.compile("(?i)wait|sleep|blocked|parked|suspended");

  private final SpecModel spec;
  private final List<TraceEvent> events;
  private final List<State> initial;
  private final Resemblance resemblance;

  /**
   * At the start, and after each event: for each variable its value, and then any other it may
   * have.
   */
  private final List<Map<String, List<Value>>> allowed = new ArrayList<>();

  ByVariables(SpecModel spec, List<State> initial, List<String> compared, RecordedRun run) {
    this.spec = spec;
    events = run.events();
    this.initial = initial;
    resemblance = new Resemblance(spec.threads());
    Map<String, Value> fields = new TreeMap<>();
    apply(run.heap(), compared, fields);
    allowed.add(alternatives(fields, Stream.empty()));
    Map<String, List<Change>> loose = new HashMap<>();
    for (TraceEvent event : run.events()) {
      List<Change> changes = apply(event.wrote(), compared, fields);
      if (event.mode() == Mode.TRAILING_WRITE) {
        changes.forEach(
            change ->
                allow(allowed.get(allowed.size() - 1), change.name, change.before, change.after));
      }
      if (event.mode().isNamed() || event.mode() == Mode.SETTLED) {
        loose.remove(event.thread());
      } else {
        loose.computeIfAbsent(event.thread(), unused -> new ArrayList<>()).addAll(0, changes);
      }
      allowed.add(alternatives(fields, loose.values().stream().flatMap(List::stream)));
    }
  }

  /** Returns the spec's names that the Java has a value for, in all its runs. */
  static List<String> comparedIn(Stream<RecordedRun> runs) {
    Map<String, Boolean> comparable = new TreeMap<>();
    runs.flatMap(
            run ->
                Stream.concat(
                    run.heap().stream(),
                    run.events().stream().flatMap(event -> event.wrote().stream())))
        .forEach(
            field ->
                comparable.merge(
                    TraceEvent.nameOf(field),
                    !field.at(3).equals(JavaValues.OPAQUE),
                    Boolean::logicalAnd));
    comparable.values().removeIf(is -> !is);
    return new ArrayList<>(comparable.keySet());
  }

  private static List<Change> apply(
      List<Value> wrote, List<String> compared, Map<String, Value> fields) {
    List<Change> changes = new ArrayList<>();
    for (Value field : wrote) {
      String name = TraceEvent.nameOf(field);
      Value before = compared.contains(name) ? fields.put(name, field.at(3)) : null;
      if (before != null) {
        changes.add(new Change(name, before, field.at(3)));
      }
    }
    return changes;
  }

  private static Map<String, List<Value>> alternatives(
      Map<String, Value> fields, Stream<Change> undone) {
    Map<String, List<Value>> values = new TreeMap<>();
    fields.forEach((name, value) -> values.put(name, new ArrayList<>(List.of(value))));
    undone.forEach(change -> allow(values, change.name, change.after, change.before));
    return values;
  }

  /** Adds each value so far with a change made to it. Of an array, that is to some elements. */
  private static void allow(Map<String, List<Value>> values, String name, Value from, Value to) {
    List<Value> known = requireNonNull(values.get(name));
    for (Value value : List.copyOf(known)) {
      Value changed = to;
      if (Stream.of(value, from, to)
          .allMatch(
              each -> each instanceof Value.Tuple && each.parts().size() == value.parts().size())) {
        changed =
            new Value.Tuple(
                IntStream.rangeClosed(1, to.parts().size())
                    .mapToObj(i -> (from.at(i).equals(to.at(i)) ? value : to).at(i))
                    .toList());
      }
      if (!known.contains(changed)) {
        known.add(changed);
      }
    }
  }

  @Override
  public List<State> starts() {
    return initial.stream().filter(state -> agrees(-1, state)).toList();
  }

  @Override
  public List<String> wrongStart() {
    List<String> lines = new ArrayList<>(differences(-1, initial.get(0)));
    lines.add(
        "A variable is compared with the field of its name. If they are not meant to agree, rename one.");
    return lines;
  }

  @Override
  public boolean fits(int event, Move move) {
    return agrees(event, move.to()) && joinedBy(event, move).isEmpty();
  }

  /**
   * To wait often changes nothing that is compared. So a step after which the call returns is not
   * one that puts its thread among the spec's waiters, which are known by their variable's name.
   */
  private Optional<String> joinedBy(int index, Move move) {
    TraceEvent event = events.get(index);
    Value thread = spec.thread(event.thread());
    return spec.variables().stream()
        .filter(
            name ->
                event.endsCall()
                    && !allowed.get(0).containsKey(name)
                    && WAITERS.matcher(name).find())
        .filter(
            name ->
                lists(spec.valueOf(move.to(), name), thread)
                    && !lists(spec.valueOf(move.from(), name), thread))
        .findFirst();
  }

  private static boolean lists(Value waiters, Value thread) {
    return waiters instanceof Value.SetOf && waiters.parts().contains(thread);
  }

  @Override
  public List<String> differences(int event, Move move) {
    return Stream.concat(
            differences(event, move.to()).stream(),
            joinedBy(event, move).stream()
                .map("The Java's call returned, but the spec puts the thread in %s."::formatted))
        .toList();
  }

  @Override
  public boolean agrees(int event, State state) {
    return differing(event, state).findAny().isEmpty();
  }

  private Stream<Map.Entry<String, List<Value>>> differing(int event, State state) {
    return allowed.get(event + 1).entrySet().stream()
        .filter(
            variable ->
                variable.getValue().stream()
                    .noneMatch(
                        value -> resemblance.holds(value, spec.valueOf(state, variable.getKey()))));
  }

  @Override
  public boolean allowsUnnamed(int event, Move move) {
    return agrees(event, move.to());
  }

  @Override
  public boolean mayEnd(State state) {
    return true;
  }

  @Override
  public String describe(Move move, String thread) {
    String changes =
        allowed.get(0).keySet().stream()
            .filter(name -> !spec.valueOf(move.from(), name).equals(spec.valueOf(move.to(), name)))
            .map(name -> name + " = " + spec.valueOf(move.to(), name))
            .collect(joining(", "));
    return move.action()
        + (changes.isEmpty()
            ? ", which changes nothing that is compared"
            : ", which makes " + changes);
  }

  @Override
  public List<String> differences(int event, State state) {
    return differing(event, state)
        .map(
            variable ->
                "%s is %s in the Java, and %s in the spec."
                    .formatted(
                        variable.getKey(),
                        variable.getValue().get(0),
                        spec.valueOf(state, variable.getKey())))
        .toList();
  }
}
