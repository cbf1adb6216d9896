package org.moveright.spec;

import static org.moveright.spec.Value.Atom.NIL;
import static org.moveright.spec.Value.Atom.UNSET;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A counterexample for people: one line a step, with the thread, the action and what changed.
 *
 * <p>It knows three conventions of our specs. {@code pc} is where each thread stands. {@code local}
 * holds its locals, which go by their own names. {@code Unset} is not worth showing, and nor is
 * {@code Nil} in a value that is shown whole.
 */
final class BehaviourText {

  private BehaviourText() {}

  static List<String> lines(Behaviour behaviour, List<String> hidden) {
    List<String> lines = new ArrayList<>();
    List<Behaviour.Step> steps = behaviour.steps();
    if (steps.isEmpty()) {
      return lines;
    }
    lines.add("At the start:");
    visible(steps.get(0).state(), hidden).forEach((name, value) -> describe(name, value, lines));
    int width = steps.stream().skip(1).mapToInt(step -> step.action().length()).max().orElse(1);
    for (int i = 1; i < steps.size(); i++) {
      Behaviour.Step step = steps.get(i);
      Map<String, Value> before = steps.get(i - 1).state();
      List<String> changes = new ArrayList<>();
      visible(step.state(), hidden)
          .forEach((name, value) -> compare(name, before.get(name), value, step.thread(), changes));
      String what = changes.isEmpty() ? whereNext(step) : String.join(", ", changes);
      lines.add(("%3d  %s  %-" + width + "s  %s").formatted(i, step.thread(), step.action(), what));
    }
    if (!behaviour.ending().isEmpty()) {
      lines.add(behaviour.ending());
    }
    return lines;
  }

  /** Says where each thread stands in the last state, which is what a deadlock is about. */
  static String positions(Behaviour behaviour) {
    Value pc = behaviour.steps().get(behaviour.steps().size() - 1).state().get("pc");
    return pc == null ? "" : "The threads are stuck at " + pc + ".";
  }

  private static Map<String, Value> visible(Map<String, Value> state, List<String> hidden) {
    Map<String, Value> shown = new TreeMap<>(state);
    shown.keySet().removeIf(name -> name.equals("pc") || hidden.contains(name));
    return shown;
  }

  private static String whereNext(Behaviour.Step step) {
    return step.state().get("pc") instanceof Value.Function pc
            && pc.entries().get(Value.string(step.thread())) instanceof Value.Atom label
        ? "goes on to " + label.bare()
        : "";
  }

  private static void describe(String name, Value value, List<String> lines) {
    Value shown = pruned(value);
    if (shown instanceof Value.Function function
        && function.entries().values().stream().allMatch(Value.Function.class::isInstance)) {
      function.entries().forEach((k, part) -> lines.add("  " + path(name, k) + " = " + part));
    } else {
      lines.add("  " + name + " = " + shown);
    }
  }

  private static Value pruned(Value value) {
    if (!(value instanceof Value.Function function)) {
      return value;
    }
    Map<Value, Value> kept = new LinkedHashMap<>();
    function.entries().forEach((key, part) -> kept.put(key, pruned(part)));
    kept.values().removeAll(List.of(NIL, UNSET, new Value.Function(Map.of())));
    return new Value.Function(kept);
  }

  private static void compare(
      String path, @Nullable Value before, Value after, String thread, List<String> changes) {
    if (after.equals(before) || after.equals(UNSET)) {
      return;
    }
    if (before instanceof Value.Function was && after instanceof Value.Function is) {
      is.entries()
          .forEach(
              (key, part) -> {
                boolean own = key.bare().equals(thread);
                String inner = own ? (path.equals("local") ? "" : path) : path(path, key);
                compare(inner, was.entries().get(key), part, thread, changes);
              });
      was.entries().keySet().stream()
          .filter(key -> !is.entries().containsKey(key))
          .forEach(key -> changes.add(path(path, key) + " is gone"));
    } else {
      changes.add(path + " = " + pruned(after));
    }
  }

  private static String path(String parent, Value key) {
    if (Value.Function.isField(key)) {
      return (parent.isEmpty() ? "" : parent + ".") + key.bare();
    }
    return parent + "[" + key + "]";
  }
}
