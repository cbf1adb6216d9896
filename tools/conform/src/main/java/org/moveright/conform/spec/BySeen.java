package org.moveright.conform.spec;

import java.util.List;
import java.util.Map;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.spec.State.Move;
import org.moveright.tla.value.Value;
import tlc2.value.IValue;

/**
 * Compares each event with what the spec says that its step shows. So locals are compared too, and
 * a run can start from any structure. The spec must define:
 *
 * <ul>
 *   <li>{@code StartsAs(heap, calls)}, its initial state for a heap and each thread's calls;
 *   <li>{@code Seen(action, t)}, the record {@code [on, got, wrote]} of a step;
 *   <li>{@code AllDone}, which says that every call has returned;
 *   <li>and it may define {@code ComesNext(t, action, seen)}, which says that a step has left its
 *       thread ready for this one. Where a step chooses its thread's next, that drops each wrong
 *       choice at once, before it multiplies with those of the other threads.
 * </ul>
 */
record BySeen(
    SpecModel spec,
    Value calls,
    RecordedRun run,
    Map<Value, List<State>> knownStarts,
    boolean looksAhead)
    implements Comparison {
  @Override
  public List<State> starts() {
    return knownStarts.computeIfAbsent(
        new Value.SetOf(run.heap()), heap -> spec.statesOf("StartsAs", heap, calls));
  }

  @Override
  public List<String> wrongStart() {
    return run.heap().stream().map(field -> "  " + TraceEvent.assignment(field)).toList();
  }

  @Override
  public boolean fits(int index, Move move) {
    TraceEvent event = run.events().get(index);
    if (!TlcValues.areEqual(seen(move, event.thread()), TlcValues.toTlc(event.seen()))) {
      return false;
    }
    return !looksAhead
        || run.events().stream()
            .skip(index + 1L)
            .filter(later -> later.thread().equals(event.thread()))
            .limit(1)
            .filter(later -> later.mode().isNamed())
            .allMatch(
                later ->
                    holds(
                        "ComesNext",
                        move,
                        spec.thread(later.thread()),
                        Value.string(later.action()),
                        later.seen()));
  }

  private boolean holds(String operator, Move move, Value... arguments) {
    return TlcValues.fromTlc(spec.evaluate(operator, move.from(), move.to(), arguments)).isTrue();
  }

  private IValue seen(Move move, String thread) {
    return spec.evaluate(
        "Seen", move.from(), move.to(), Value.string(move.action()), spec.thread(thread));
  }

  /** Every write must be a step's. */
  @Override
  public boolean agrees(int index, State state) {
    return index < 0 || run.events().get(index).mode().isNamed();
  }

  @Override
  public boolean allowsUnnamed(int event, Move move) {
    return TlcValues.fromTlc(seen(move, spec.threads().get(0).bare()))
        .field("wrote")
        .parts()
        .isEmpty();
  }

  @Override
  public boolean mayEnd(State state) {
    return spec.valueOf(state, "AllDone").isTrue();
  }

  @Override
  public String describe(Move move, String thread) {
    return TraceEvent.fromSpec(thread, move.action(), TlcValues.fromTlc(seen(move, thread)))
        .toString();
  }

  @Override
  public List<String> differences(int event, State state) {
    return List.of();
  }
}
