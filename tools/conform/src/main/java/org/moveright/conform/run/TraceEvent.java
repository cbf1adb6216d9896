package org.moveright.conform.run;

import static java.util.stream.Collectors.joining;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.moveright.conform.source.Tag;
import org.moveright.tla.value.Value;

/**
 * One step of a run, or a change that no step made.
 *
 * @param thread who took it
 * @param action its name, or the empty string
 * @param mode what the spec must do for it
 * @param place its file and line, or the empty string
 * @param opensCall whether it is the first step of one of the thread's calls
 * @param endsCall whether the call returned after it, with no other step and no wait
 * @param on the object that it worked on
 * @param got what it assigned or tested
 * @param wrote {@code <<object, field, value>>} for each field that differs after it
 * @param did its accesses, in words
 */
public record TraceEvent(
    String thread,
    String action,
    Mode mode,
    String place,
    boolean opensCall,
    boolean endsCall,
    Value on,
    Value got,
    List<Value> wrote,
    String did)
    implements Serializable {

  /** What the spec must do for an event. */
  public enum Mode {
    /** Take the action. */
    STEP,
    /** Take the action, unless it is not enabled: the thread waits, and will try it again. */
    ATTEMPT,
    /**
     * Take the action, unless it was taken when the thread went to sleep within this step. If the
     * call then returns, take it again if it is enabled or there are several.
     */
    WOKEN,
    /** The same, or not take it yet, since the thread will try the step again. */
    WOKEN_TO_RETRY,
    /** Nothing yet. The thread wrote outside its steps, and its next step may account for that. */
    LOOSE_WRITE,
    /** The same, directly after a step, which may account for it too. */
    TRAILING_WRITE,
    /** Have caught up with the thread's loose writes, which other threads can now see. */
    SETTLED;

    /** Says whether it stands for a statement that has a name. */
    public boolean isNamed() {
      return this == STEP || this == ATTEMPT || isWaking();
    }

    boolean isWaking() {
      return this == WOKEN || this == WOKEN_TO_RETRY;
    }
  }

  static Value field(Binding.Location location, Value value) {
    return Value.tuple(location.object(), Value.string(location.field()), value);
  }

  /** Reads back a step as a spec's {@code Seen} gives it. */
  public static TraceEvent fromSpec(String thread, String action, Value seen) {
    return new TraceEvent(
        thread,
        action,
        Mode.STEP,
        "",
        false,
        false,
        seen.field("on"),
        seen.field("got"),
        seen.field("wrote").parts(),
        "");
  }

  /** Returns what a spec's {@code Seen} must give for it. */
  public Value seen() {
    return Value.record(Map.of("on", on, "got", got, "wrote", new Value.SetOf(wrote)));
  }

  /** Returns it with another mode, and other words for its accesses. */
  public TraceEvent with(Mode other, String accesses) {
    return new TraceEvent(
        thread, action, other, place, opensCall, endsCall, on, got, wrote, accesses);
  }

  TraceEvent asTheLastOfItsCall() {
    return new TraceEvent(thread, action, mode, place, opensCall, true, on, got, wrote, did);
  }

  /** Returns it without what it assigned or tested. */
  public TraceEvent withoutGot() {
    return new TraceEvent(thread, action, mode, place, opensCall, endsCall, on, UNSET, wrote, did);
  }

  /** Returns the actions of which it may be any. */
  public List<String> actions() {
    return Tag.actionsIn(action);
  }

  /** Returns its name, for people. */
  public String title() {
    return mode.isNamed() ? action : mode == Mode.SETTLED ? "no step" : "an unnamed write";
  }

  @Override
  public String toString() {
    String data = data();
    String joint = data.isEmpty() ? "" : on.equals(UNSET) ? ", " : " ";
    return title() + joint + data + (place.isEmpty() ? "" : "  (" + place + ")");
  }

  /** Says what it worked on, got and wrote. */
  public String data() {
    List<String> parts = new ArrayList<>(mode.isWaking() ? List.of("after waking") : List.of());
    if (!on.equals(UNSET)) {
      parts.add("on " + on);
    }
    if (!got.equals(UNSET)) {
      parts.add((place.isEmpty() && action.matches("Call|Return") ? "with " : "got ") + got);
    }
    if (!did.isEmpty()) {
      parts.add(did);
    } else if (!wrote.isEmpty()) {
      parts.add(
          "wrote " + wrote.stream().map(TraceEvent::assignment).sorted().collect(joining(", ")));
    }
    return String.join(", ", parts);
  }

  /** Returns {@code <<object, field, value>>} as {@code object.field = value}. */
  public static String assignment(Value field) {
    return nameOf(field) + " = " + field.at(3);
  }

  /** Returns the name in {@code <<object, field, value>>}. */
  public static String nameOf(Value field) {
    return (field.at(1).equals(Value.tuple()) ? "" : field.at(1) + ".") + field.at(2).bare();
  }
}
