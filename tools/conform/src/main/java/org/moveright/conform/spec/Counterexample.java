package org.moveright.conform.spec;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Fault;
import org.moveright.conform.run.Following.Turn;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.SharedRead;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.run.UserRuns.Replayed;
import org.moveright.conform.spec.Matching.Point;
import org.moveright.harness.Finding;
import org.moveright.harness.NoAnswerException;
import org.moveright.tla.tlc.TlcViolation;
import org.moveright.tla.value.Value;

/**
 * A behaviour in which TLC has found the spec at fault, to be run on the Java. Its methods are for
 * a JVM that is for TLC.
 *
 * @param tie how the Java is tied to the spec
 * @param property what fails
 * @param states its states. A cycle at its end is there several times
 * @param endsStuck whether its fault is that nothing more happens
 * @param cycle the cycle in which it ends, or null
 */
public record Counterexample(
    Tie tie,
    String property,
    List<Map<String, Value>> states,
    boolean endsStuck,
    @Nullable Cycle cycle)
    implements Serializable {
  private static final int STEPS_SHOWN = 30;

  /**
   * The steps that a behaviour repeats for ever.
   *
   * @param after how many steps come before them
   * @param steps how many they are
   * @param rounds how often the Java must take them
   */
  public record Cycle(int after, int steps, int rounds) implements Serializable {}

  private List<State> statesIn(SpecModel spec) throws NoAnswerException {
    List<State> path = new ArrayList<>();
    for (Map<String, Value> wanted : states) {
      State last = path.isEmpty() ? null : path.get(path.size() - 1);
      Stream<State> candidates =
          last == null
              ? spec.initialStates().stream()
              : Stream.concat(
                  Stream.of(last),
                  spec.actions().stream()
                      .flatMap(action -> spec.moves(last, action, SpecModel.ANYONE).stream())
                      .map(State.Move::to));
      State found =
          candidates
              .filter(
                  state ->
                      spec.variables().stream()
                          .allMatch(name -> isAt(spec, state, name, wanted.get(name))))
              .findFirst()
              .orElseThrow(
                  () ->
                      new NoAnswerException(
                          "a step of TLC's counterexample is none of the spec's actions"));
      if (!found.equals(last)) {
        path.add(found);
      }
    }
    return path;
  }

  private static boolean isAt(SpecModel spec, State state, String name, @Nullable Value wanted) {
    return wanted != null
        && (wanted.equals(spec.valueOf(state, name))
            || TlcValues.areEqual(spec.inTlc(state, name), TlcValues.toTlc(wanted)));
  }

  /** Returns its steps that have statements. */
  public ArrayList<Turn> turns() throws NoAnswerException {
    SpecModel spec = tie.open();
    List<State> path = statesIn(spec);
    return IntStream.range(1, path.size())
        .mapToObj(i -> turn(spec, path.get(i - 1), path.get(i), tie.tagged()))
        .filter(turn -> !turn.actions().isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Turn turn(SpecModel spec, State from, State to, Set<String> among) {
    Set<Integer> threads = new TreeSet<>();
    Set<String> actions = new TreeSet<>();
    for (int thread = 0; thread < spec.threads().size(); thread++) {
      for (String action : among) {
        if (spec.moves(from, action, spec.threads().get(thread).bare()).stream()
            .anyMatch(move -> move.to().equals(to))) {
          threads.add(thread);
          actions.add(action);
        }
      }
    }
    return new Turn(List.copyOf(threads), List.copyOf(actions));
  }

  /** Says whether one of some attempts follows it: as a violation if so, and else as no answer. */
  public Replay judge(List<Replayed> attempts, List<String> setting) throws NoAnswerException {
    SpecModel spec = tie.open();
    List<State> path = statesIn(spec);
    List<String> compared = ByVariables.comparedIn(attempts.stream().map(Replayed::run));
    Optional<SharedRead> stray =
        new Mentions(spec)
            .strayAmong(
                attempts.stream().flatMap(attempt -> attempt.reads().stream()).toList(), compared);
    if (stray.isPresent()) {
      String doubt =
          "%s, but the Java is not as the spec has it: %s"
              .formatted(fault(), Mentions.summary(stray.get()));
      return new Replay(new Finding.Inconclusive(doubt), 0, List.of(), compared);
    }
    if (cycle != null
        && IntStream.range(cycle.after, cycle.after + cycle.steps)
            .allMatch(
                i -> turn(spec, path.get(i), path.get(i + 1), tie.tagged()).actions().isEmpty())) {
      String doubt = fault() + " in a cycle of steps that no statement names";
      return new Replay(new Finding.Inconclusive(doubt), 0, List.of(), compared);
    }
    List<Replay> outcomes = new ArrayList<>();
    for (Replayed attempt : attempts) {
      RecordedRun run = attempt.run();
      Comparison comparison = new ByVariables(spec, List.of(path.get(0)), compared, run);
      Matching matching = new Matching(spec, comparison, run, tie.unnamedIn(spec), path);
      List<String> calls = new ArrayList<>(setting);
      for (int thread = 0; thread < calls.size(); thread++) {
        int rounds = attempt.rounds().get(thread);
        calls.set(thread, calls.get(thread) + (rounds > 1 ? ", " + rounds + " times over" : ""));
      }
      Predicate<Point> atTheEnd = point -> point.position() == path.size() - 1;
      Optional<Point> end = matching.seek(atTheEnd.and(point -> bearsOut(point, path, run)));
      if (end.isPresent()) {
        return followed(
            spec,
            end.get().path().stream().filter(atTheEnd).findFirst().orElseThrow(),
            run,
            calls,
            compared);
      }
      outcomes.add(left(matching, path, matching.seek(atTheEnd), calls, compared));
    }
    return Collections.max(outcomes, Comparator.comparing(Replay::followed));
  }

  /**
   * To agree on the compared variables is not enough, since the fault may lie in the others. So the
   * calls under way must also end as the spec has them, or be stuck where it is.
   */
  private boolean bearsOut(Point point, List<State> path, RecordedRun run) {
    boolean isOver = point.events() == run.events().size();
    if (endsStuck) {
      return isOver
          && point.state().equals(path.get(path.size() - 1))
          && run.trouble() != null
          && run.trouble().property().equals(Fault.DEADLOCK);
    }
    int reached =
        point.path().stream()
            .filter(each -> each.position() == point.position())
            .findFirst()
            .orElseThrow()
            .events();
    boolean wakesToNoStep =
        point.path().stream()
            .filter(each -> each.events() > reached && each.move() == null)
            .anyMatch(each -> run.events().get(each.events() - 1).endsCall());
    if (wakesToNoStep) {
      return false;
    }
    Set<String> inNewCalls = new HashSet<>();
    for (int i = reached; i < run.events().size(); i++) {
      TraceEvent event = run.events().get(i);
      if (event.opensCall()) {
        inNewCalls.add(event.thread());
      } else if (i >= point.events() && !inNewCalls.contains(event.thread())) {
        return false;
      }
    }
    return true;
  }

  /**
   * What came of it.
   *
   * @param finding a violation if the Java follows the counterexample, and else no answer
   * @param followed how many of the counterexample's steps the Java took
   * @param lines how it went, for people
   * @param compared the variables that were compared on the way
   */
  public record Replay(Finding finding, int followed, List<String> lines, List<String> compared)
      implements Serializable {}

  private Replay followed(
      SpecModel spec, Point end, RecordedRun run, List<String> calls, List<String> compared) {
    int steps = cycle == null ? end.position() : cycle.after + cycle.steps;
    int shown = endsStuck ? run.events().size() : eventsAt(end, steps);
    List<String> lines = new ArrayList<>(calls);
    lines.add("The Java takes TLC's steps:");
    lines.addAll(run.lines(0, shown));
    List<String> ending =
        new ArrayList<>(endsStuck ? requireNonNull(run.trouble()).lines() : List.of());
    List<State.Move> unnamed =
        end.path().stream()
            .flatMap(point -> Stream.ofNullable(point.move()))
            .filter(move -> !tie.tagged().contains(move.action()))
            .toList();
    if (!unnamed.isEmpty()) {
      ending.add(
          unnamed.stream()
              .map(State.Move::action)
              .distinct()
              .collect(joining(", ", "No statement names ", ", so TLC alone took those steps.")));
    }
    State.Move last = end.move();
    if (!endsStuck && last != null && unnamed.contains(last) && changesData(spec, last)) {
      lines.addAll(ending);
      String doubt =
          "%s by a step of %s, which no statement names".formatted(fault(), last.action());
      return new Replay(new Finding.Inconclusive(doubt), end.position() - 1, lines, compared);
    }
    if (cycle != null) {
      int before = eventsAt(end, cycle.after);
      ending.add(
          0,
          "Steps %d to %d are TLC's cycle. The Java went round it %d times, and no more were tried."
              .formatted(before + 1, shown, cycle.rounds));
    }
    ending.add("So the spec's fault is a fault of the code.");
    lines.addAll(ending);
    String summary =
        "the Java follows TLC's counterexample of %d steps%s, %s"
            .formatted(
                steps,
                cycle == null ? "" : " for %d rounds of its cycle".formatted(cycle.rounds),
                endsStuck
                    ? "into a " + requireNonNull(run.trouble()).summary()
                    : "and so violates " + property);
    Finding finding =
        new Finding.Violated(
            property,
            summary,
            lines,
            Map.of("steps", (long) steps),
            run.exhibit(shown, "The Java takes the steps of TLC's counterexample.", ending));
    return new Replay(finding, end.position(), lines, compared);
  }

  /** Returns how many events it took to follow so many steps, on the way to a point. */
  private static int eventsAt(Point end, int steps) {
    return end.path().stream()
        .filter(point -> point.position() == steps)
        .findFirst()
        .orElseThrow()
        .events();
  }

  private String fault() {
    return property.equals(TlcViolation.NO_DEADLOCK)
        ? "the spec deadlocks"
        : "the spec violates " + property;
  }

  private static boolean changesData(SpecModel spec, State.Move move) {
    return spec.variables().stream()
        .anyMatch(
            name ->
                !name.equals("pc")
                    && !spec.valueOf(move.from(), name).equals(spec.valueOf(move.to(), name)));
  }

  private static boolean canGoOn(SpecModel spec, State state) {
    return spec.actions().stream()
        .flatMap(action -> spec.moves(state, action, SpecModel.ANYONE).stream())
        .anyMatch(move -> !move.to().equals(state));
  }

  private String stepAfter(int position, List<State> path) {
    if (cycle == null || position < cycle.after) {
      return "step %d of %d"
          .formatted(position + 1, cycle == null ? path.size() - 1 : cycle.after + cycle.steps);
    }
    int within = position - cycle.after;
    return "step %d in round %d of its cycle"
        .formatted(cycle.after + within % cycle.steps + 1, within / cycle.steps + 1);
  }

  private Replay left(
      Matching matching,
      List<State> path,
      Optional<Point> end,
      List<String> calls,
      List<String> compared) {
    RecordedRun run = matching.run;
    Optional<Point> last =
        end.or(() -> matching.furthest.stream().max(Comparator.comparing(Point::position)));
    int events = last.map(Point::events).orElse(0);
    int position = last.map(Point::position).orElse(0);
    List<String> lines = new ArrayList<>(calls);
    lines.addAll(events == 0 ? List.of() : List.of("The Java takes TLC's steps this far:"));
    lines.addAll(run.lines(cycle == null ? 0 : Math.max(0, events - STEPS_SHOWN), events));
    String where;
    if (last.isEmpty()) {
      where = "it starts from another state";
      lines.addAll(matching.comparison.differences(-1, path.get(0)));
    } else if (end.isPresent() && !endsStuck) {
      where = "it takes the steps, but then does not go on as the spec would";
    } else if (end.isPresent()) {
      boolean hasEnded = run.events().size() == events && run.trouble() == null;
      if (property.equals(TlcViolation.NO_DEADLOCK)) {
        where =
            hasEnded
                ? "at its end the threads have simply made their calls. If the spec is meant to end there, put CHECK_DEADLOCK FALSE in the configuration"
                : "at its end, where the spec is stuck, the Java goes on";
      } else if (canGoOn(matching.spec, path.get(position))) {
        where =
            "it stops where the spec could go on, and no thread of the Java is stuck there. If the spec is meant to go on, give it fairness";
      } else if (hasEnded) {
        // A call that returns where the spec waits for ever looks the same, and is no fault.
        String doubt =
            fault()
                + ", and the Java takes TLC's steps, but then its calls return and no thread is stuck. If the state there is wrong, say so in an invariant";
        return new Replay(new Finding.Inconclusive(doubt), position, lines, compared);
      } else {
        where = "at its end, where the spec is stuck, the Java goes on";
      }
    } else {
      Turn turn =
          turn(matching.spec, path.get(position), path.get(position + 1), matching.spec.actions());
      String due =
          String.join(" or ", turn.actions())
              + turn.threads().stream()
                  .map(thread -> tie.threads().get(thread).bare())
                  .collect(joining(" or ", " by ", ""));
      where = "it does not take TLC's %s, %s".formatted(stepAfter(position, path), due);
      lines.add("TLC's next step is " + due + ".");
      if (events < run.events().size()
          && !Collections.disjoint(turn.actions(), run.events().get(events).actions())) {
        lines.addAll(matching.comparison.differences(events, path.get(position + 1)));
      }
    }
    if (events < run.events().size()) {
      lines.add("The Java's next step is:");
      lines.addAll(run.lines(events, events + 1));
    } else if (run.trouble() != null) {
      lines.addAll(run.trouble().lines());
    }
    String summary =
        "%s, but the Java does not follow TLC's counterexample: %s".formatted(fault(), where);
    return new Replay(new Finding.Inconclusive(summary), position, lines, compared);
  }
}
