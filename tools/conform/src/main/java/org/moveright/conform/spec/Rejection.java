package org.moveright.conform.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moveright.conform.run.Fault;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.spec.State.Move;
import org.moveright.harness.Finding;
import org.moveright.tla.tlc.TlcViolation;
import org.moveright.tla.value.Value;

/** Says why a run is no behaviour of the spec: its first step that does not fit, and what would. */
record Rejection(Matching matching) {
  private static final int STEPS_SHOWN = 30;
  private static final int MOVES_SHOWN = 6;
  private static final int WIDEST = 160;

  /** Explains a search that did not get to the end of the run. */
  Fault explain() {
    if (matching.furthest.isEmpty()) {
      List<String> lines =
          new ArrayList<>(List.of("No initial state of the spec is like the Java's:"));
      lines.addAll(matching.comparison.wrongStart());
      return new Fault(Fault.FOLLOWS, 0, "the Java does not start as the spec does", lines);
    }
    int index = matching.furthest.get(0).events();
    if (matching.wasCutShort) {
      return new Fault(
          "",
          index,
          "the spec has too many ways to go on by actions that no statement names. Name them, or bound them",
          List.of());
    }
    TraceEvent event = matching.run.events().get(index);
    Optional<String> error =
        matching.furthest.stream()
            .map(point -> point.state().error)
            .filter(text -> !text.isEmpty())
            .findFirst();
    if (error.isPresent()) {
      boolean isAssertion = error.get().contains("Assert evaluated to FALSE");
      return new Fault(
          isAssertion ? TlcViolation.ASSERT : "",
          index,
          isAssertion
              ? "the Java does " + placed(event) + " where an assertion of the spec fails"
              : "TLC cannot evaluate the spec: " + error.get(),
          List.of(
              "Then " + event.thread() + " did:", "  " + event, "TLC says that " + error.get()));
    }
    return event.mode().isNamed() ? wrongStep(index, event) : wrongWrite(index, event);
  }

  private static String placed(TraceEvent event) {
    return event.title() + (event.place().isEmpty() ? "" : " (" + event.place() + ")");
  }

  /** Returns the steps that a thread could take next, those of an action first. */
  private List<Move> allowed(String thread, List<String> actions) {
    return matching.furthest.stream()
        .flatMap(
            point ->
                matching.spec.actions().stream()
                    .flatMap(each -> matching.spec.moves(point.state(), each, thread).stream()))
        .filter(
            move ->
                !matching.unnamed.contains(move.action())
                    || !matching.comparison.allowsUnnamed(
                        matching.furthest.get(0).events() - 1, move))
        .sorted(Comparator.comparing(move -> !actions.contains(move.action())))
        .toList();
  }

  private Fault wrongStep(int index, TraceEvent event) {
    List<Move> allowed = allowed(event.thread(), event.actions());
    List<String> lines = new ArrayList<>();
    lines.add(
        "Step " + (index + 1) + " is not the spec's. In the Java, " + event.thread() + " did:");
    lines.add("  " + event);
    lines.add(allowed.isEmpty() ? "The spec has it wait there." : "The spec allows only:");
    lines.addAll(described(allowed, event.thread()));
    List<String> names = allowed.stream().map(Move::action).distinct().toList();
    boolean hasAction = !Collections.disjoint(names, event.actions());
    if (hasAction) {
      lines.addAll(matching.comparison.differences(index, allowed.get(0)));
    }
    lines.addAll(
        state(allowed.isEmpty() ? matching.furthest.get(0).state() : allowed.get(0).from()));
    if (!matching.unnamed.isEmpty()) {
      lines.add(
          "No statement names %s. A statement that may be either of two actions takes both names, with a comma."
              .formatted(String.join(", ", matching.unnamed)));
    }
    matching.run.events().stream()
        .skip(index + 1L)
        .filter(later -> later.thread().equals(event.thread()))
        .findFirst()
        .ifPresent(next -> lines.addAll(List.of("The Java's next step was:", "  " + next)));
    String difference =
        hasAction
            ? "with other data than the spec's"
            : "where the spec " + (names.isEmpty() ? "waits" : "has " + String.join(" or ", names));
    return new Fault(
        Fault.FOLLOWS, index, true, "the Java did " + placed(event) + " " + difference, lines);
  }

  private List<String> described(List<Move> moves, String thread) {
    return moves.stream()
        .map(move -> "  " + matching.comparison.describe(move, thread))
        .distinct()
        .limit(MOVES_SHOWN)
        .toList();
  }

  private Fault wrongWrite(int index, TraceEvent event) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Then other threads could see what "
            + event.thread()
            + " wrote at "
            + event.place()
            + ", which no step accounts for.");
    if (!event.wrote().isEmpty()) {
      lines.add("  " + event);
    }
    lines.addAll(matching.comparison.differences(index, matching.furthest.get(0).state()));
    return new Fault(
        Fault.FOLLOWS, index, "the write at " + event.place() + " is no step of the spec", lines);
  }

  /** Explains a run whose steps all fit, but that leaves a thread of the spec with more to do. */
  Fault stoppedEarly(Value thread) {
    String name = thread.bare();
    String last =
        matching.run.events().stream()
            .filter(event -> event.thread().equals(name) && event.mode().isNamed())
            .reduce((earlier, later) -> later)
            .map(event -> " after " + placed(event))
            .orElse("");
    List<String> lines = new ArrayList<>();
    lines.add(
        "Then "
            + name
            + " had made all its calls. But the spec has it go on, as it does in other runs:");
    lines.addAll(described(allowed(name, List.of()), name));
    lines.addAll(state(matching.furthest.get(matching.furthest.size() - 1).state()));
    return new Fault(
        Fault.FOLLOWS,
        matching.run.events().size(),
        name + " stopped" + last + ", where the spec goes on",
        lines);
  }

  private List<String> state(State state) {
    List<String> lines =
        matching.spec.variables().stream()
            .sorted()
            .map(name -> "  " + name + " = " + matching.spec.valueOf(state, name))
            .toList();
    return lines.stream().anyMatch(line -> line.length() > WIDEST)
        ? List.of()
        : Stream.concat(
                Stream.of(
                    "The spec's state there"
                        + (matching.furthest.size() > 1 ? ", or one like it:" : ":")),
                lines.stream())
            .toList();
  }

  /** Returns a fault of a run as a finding, with the steps that lead to it. */
  static Finding asFinding(
      Fault fault, List<String> setting, RecordedRun run, List<String> others) {
    if (fault.property().isEmpty()) {
      return new Finding.Inconclusive(fault.summary());
    }
    int fitting = fault.fitting();
    List<String> lines = new ArrayList<>(setting);
    if (fitting > 0) {
      lines.add("The steps up to " + fitting + " are the spec's:");
      lines.addAll(
          run.lines(
              fault.property().equals(Fault.DEADLOCK) ? 0 : Math.max(0, fitting - STEPS_SHOWN),
              fitting));
    }
    lines.addAll(fault.lines());
    if (!others.isEmpty()) {
      lines.add("The runs also show that:");
      others.forEach(other -> lines.add("  " + other));
    }
    String legend = "A run of the Java, in which " + String.join(" and ", setting) + ".";
    return new Finding.Violated(
        fault.property(),
        fault.summary(),
        lines,
        Map.of(),
        run.exhibit(fitting + (fault.isAStep() ? 1 : 0), legend, fault.lines()));
  }
}
