package org.moveright.conform;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.moveright.conform.run.Recording;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.spec.Counterexample.Replay;
import org.moveright.conform.spec.Judgement;
import org.moveright.conform.spec.Outline;
import org.moveright.harness.Finding;
import org.moveright.tla.user.ParsedSpec;
import org.moveright.tla.user.SpecReport;

/** Turns what the spec made of a user's runs into a verdict, with its bound. */
record Wording(ParsedSpec spec, Outline outline, List<Path> files, List<String> notes) {
  private static final String NOTHING_COMPARED =
      "no variable was compared. Give one the name of a field that holds plain values, or add a --binding";

  Report ofReplay(SpecReport checked, Replay replay) {
    List<String> lines = new ArrayList<>(List.of("TLC: " + checked.verdict().summary()));
    lines.addAll(replay.lines());
    Finding finding = replay.finding();
    if (finding instanceof Finding.Violated && replay.compared().isEmpty()) {
      finding =
          new Finding.Inconclusive(
              "the Java takes the steps of TLC's counterexample, but " + NOTHING_COMPARED);
    } else if (!(finding instanceof Finding.Violated)) {
      notes.add(
          "The code may still have this fault, with other calls or in another run. `moveright tlc` shows the counterexample.");
    }
    return report(finding, lines, replay.compared(), Map.of());
  }

  Report ofRuns(
      Recording.Group group,
      Judgement judgement,
      Set<String> tagged,
      List<String> skipped,
      boolean isLate) {
    Finding finding = judgement.rejection();
    if (finding == null) {
      finding = accepted(group, judgement, tagged, skipped, isLate);
    }
    List<String> lines =
        finding instanceof Finding.Violated violated ? violated.counterexample() : List.of();
    group.runs().get(0).heap().stream()
        .map(TraceEvent::nameOf)
        .filter(name -> !judgement.compared().contains(name))
        .forEach(
            name ->
                notes.add(
                    "The field " + name + " holds objects, so only a --binding can compare it."));
    return report(finding, lines, judgement.compared(), judgement.taken());
  }

  private Finding accepted(
      Recording.Group group,
      Judgement judgement,
      Set<String> tagged,
      List<String> skipped,
      boolean isLate) {
    Map<String, Long> taken = judgement.taken();
    List<String> untaken =
        taken.keySet().stream().filter(action -> taken.getOrDefault(action, 0L) == 0).toList();
    List<String> unnamed =
        taken.keySet().stream()
            .filter(action -> !tagged.contains(action) && !untaken.contains(action))
            .toList();
    if (!unnamed.isEmpty()) {
      notes.add(
          "No statement names "
              + String.join(", ", unnamed)
              + ", so TLC put those steps in where they were needed.");
    }
    if (untaken.stream().anyMatch(skipped::contains)) {
      notes.add(
          "Skipped, and not taken: "
              + untaken.stream().filter(skipped::contains).collect(joining(", "))
              + ".");
    }
    long runs = group.runs().size();
    long steps =
        group.runs().stream()
            .flatMap(run -> run.events().stream())
            .filter(event -> event.mode().isNamed())
            .count();
    List<String> missing =
        untaken.stream()
            .filter(action -> !skipped.contains(action))
            .map(action -> action + (tagged.contains(action) ? "" : " (which no statement names)"))
            .toList();
    String but = String.format(Locale.ROOT, "none of %,d runs was rejected, but ", runs);
    if (!missing.isEmpty() || steps == 0) {
      notes.add("Add the calls that lead to an action, or leave it out with --skip.");
      return new Finding.Inconclusive(
          but + "no run took " + (missing.isEmpty() ? "a step" : String.join(", ", missing)));
    } else if (judgement.compared().isEmpty()) {
      return new Finding.Inconclusive(but + NOTHING_COMPARED);
    } else if (isLate && !group.isComplete()) {
      return new Finding.Inconclusive(
          but + "then the time was up. Raise --time-limit, or lower --runs");
    }
    int actions = taken.size() - untaken.size();
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "%,d distinct runs of %d threads%s, %,d steps, %d of %d actions",
            runs,
            outline.threads().size(),
            group.isComplete() ? " (no other order of turns was left)" : "",
            steps,
            actions,
            taken.size()),
        Map.of("runs", runs, "steps", steps, "distinctStates", judgement.states()),
        taken.entrySet().stream()
            .filter(action -> action.getValue() > 0)
            .map(action -> action.getKey() + " was taken " + action.getValue() + " times")
            .toList());
  }

  private Report report(
      Finding finding, List<String> lines, List<String> compared, Map<String, Long> taken) {
    List<String> java = files.stream().map(file -> file.toAbsolutePath().toString()).toList();
    return new Report(
        spec.root().getName().toString(),
        Panes.beside(finding, spec.definitions(), java),
        lines.stream().map(spec::restore).toList(),
        compared,
        outline.variables().stream().filter(name -> !compared.contains(name)).sorted().toList(),
        taken,
        notes);
  }
}
