package org.moveright.conform.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.conform.run.Fault;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.Recording;
import org.moveright.conform.run.SharedRead;
import org.moveright.conform.source.Tag;
import org.moveright.conform.spec.Matching.Point;
import org.moveright.harness.Finding;
import org.moveright.tla.value.Value;

/** Seeks a behaviour of the spec for each run of a recording. */
final class Judge {
  /** More would add nothing but, perhaps, a shorter one. */
  private static final int MOST_REJECTED = 30;

  private record Rejected(Fault fault, Recording.Group group, RecordedRun run) {}

  private final Tie tie;
  private final SpecModel spec;
  private final Recording recording;
  private final List<String> unnamed;
  private final List<String> compared;
  private final Map<String, Long> taken = new LinkedHashMap<>();
  private final List<Rejected> rejected = new ArrayList<>();

  Judge(Tie tie, SpecModel spec, Recording recording) {
    this.tie = tie;
    this.spec = spec;
    this.recording = recording;
    unnamed = tie.unnamedIn(spec);
    compared = tie.bySeen() ? List.of() : ByVariables.comparedIn(recording.runs());
    spec.actions().forEach(action -> taken.put(action, 0L));
  }

  Judgement judge(Set<SharedRead> reads) {
    for (Recording.Group group : recording.groups()) {
      judge(group);
      spec.forget();
    }
    Finding first =
        rejected.stream()
            .min(
                Comparator.comparing((Rejected each) -> each.fault.property().isEmpty())
                    .thenComparing(each -> !each.fault.property().equals(Fault.FOLLOWS))
                    .thenComparing(each -> each.fault.fitting()))
            .map(
                each ->
                    Rejection.asFinding(
                        each.fault, each.group.setting(), each.run, excessBesides(each.fault)))
            .or(() -> new Mentions(spec).strayAmong(reads, compared).map(Judge::strayRead))
            .orElse(null);
    return new Judgement(taken, compared, spec.statesMet(), first);
  }

  private static Finding strayRead(SharedRead read) {
    return new Finding.Violated(
        Fault.FOLLOWS,
        Mentions.summary(read),
        List.of(
            "Every run fits, but the step and its action read different things.",
            "If the spec leaves that out on purpose, say so in it:  \\* %s accesses: %s"
                .formatted(String.join(", ", Tag.actionsIn(read.action())), read.field())),
        Map.of());
  }

  /** So that a user can mend them all before the next try. */
  private List<String> excessBesides(Fault fault) {
    return recording
        .runs()
        .flatMap(run -> run.excess().stream())
        .map(Fault::summary)
        .filter(summary -> !summary.equals(fault.summary()))
        .distinct()
        .limit(MOST_REJECTED)
        .toList();
  }

  private void judge(Recording.Group group) {
    List<State> initial = tie.bySeen() ? List.of() : spec.initialStates();
    Map<Value, List<State>> starts = new HashMap<>();
    Endings endings = new Endings(spec, unnamed);
    Map<Matching, Point> accepted = new LinkedHashMap<>();
    for (RecordedRun run : group.runs()) {
      if (rejected.size() >= MOST_REJECTED) {
        return;
      }
      boolean looksAhead = tie.bySeen() && spec.definition("ComesNext") != null;
      Matching matching =
          matching(
              tie.bySeen()
                  ? new BySeen(spec, group.calls(), run, starts, looksAhead)
                  : new ByVariables(spec, initial, compared, run),
              run);
      Optional<Point> end = matching.toTheEnd();
      if (end.isEmpty() && looksAhead) {
        // Or the blame would fall on the step before the wrong one.
        matching = matching(new BySeen(spec, group.calls(), run, starts, false), run);
        end = matching.toTheEnd();
      }
      Optional<Fault> fault = faultIn(matching, end.isPresent());
      fault.ifPresent(found -> rejected.add(new Rejected(found, group, run)));
      if (fault.isEmpty()) {
        accepted.put(matching, end.orElseThrow());
      }
    }
    if (!tie.bySeen()) {
      accepted.forEach((matching, end) -> endings.learn(matching.run, end));
    }
    accepted.forEach((matching, end) -> finish(matching, end, endings, group));
  }

  private Matching matching(Comparison comparison, RecordedRun run) {
    return new Matching(spec, comparison, run, unnamed, null);
  }

  /**
   * An access outside the steps may be why a later step does not fit. Too many within one cannot
   * be, and may themselves come of the misfit, as when a broken lock lets two threads in.
   */
  private static Optional<Fault> faultIn(Matching matching, boolean isBehaviour) {
    RecordedRun run = matching.run;
    int events = run.events().size();
    int fitting =
        isBehaviour ? events : matching.furthest.isEmpty() ? -1 : matching.furthest.get(0).events();
    Optional<Fault> cause =
        run.excess().stream()
            .filter(
                fault -> fault.isAStep() ? fault.fitting() == fitting : fault.fitting() <= fitting)
            .findFirst();
    if (isBehaviour) {
      return run.fault();
    } else if (cause.isPresent()) {
      return cause;
    }
    return Optional.of(
        fitting == events
            ? new Fault(
                Fault.FOLLOWS,
                events,
                "the Java stopped early",
                List.of("Then the Java stopped early."))
            : new Rejection(matching).explain());
  }

  private void finish(Matching matching, Point found, Endings endings, Recording.Group group) {
    Optional<Value> unfinished = endings.unfinishedIn(found.state());
    Optional<Point> end =
        unfinished.isEmpty() || rejected.size() >= MOST_REJECTED
            ? Optional.of(found)
            : matching.toTheEnd(state -> endings.unfinishedIn(state).isEmpty());
    if (end.isPresent()) {
      end.get().path().stream()
          .flatMap(point -> Stream.ofNullable(point.move()))
          .forEach(move -> taken.merge(move.action(), 1L, Long::sum));
    } else {
      State last = matching.furthest.get(matching.furthest.size() - 1).state();
      Rejection rejection = new Rejection(matching);
      rejected.add(
          new Rejected(
              matching.wasCutShort
                  ? rejection.explain()
                  : rejection.stoppedEarly(endings.unfinishedIn(last).orElseThrow()),
              group,
              matching.run));
    }
  }
}
