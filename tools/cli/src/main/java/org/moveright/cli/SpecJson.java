package org.moveright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.tla.child.Fact;
import org.moveright.tla.tlc.Behaviour;
import org.moveright.tla.user.Extent;
import org.moveright.tla.user.SpecReport;
import org.moveright.tla.value.Value;

/** The JSON of a user's spec. Programs depend on these names: add to them, and change none. */
final class SpecJson {
  private SpecJson() {}

  static Map<String, @Nullable Object> of(SpecReport report, double seconds, Path log) {
    SpecReport.Verdict verdict = report.verdict();
    Map<String, @Nullable Object> check =
        ResultJson.ofOwn(
            report.module(), "tlc", "tlc", verdict.status().outcome(), seconds, verdict.summary());
    check.put("distinctStates", report.counts().distinct());
    check.put("generatedStates", report.counts().generated());
    check.put("queuedStates", report.counts().queued());
    check.put("checked", report.checked());
    check.put("tlc", report.tlc());
    Extent extent = report.extent();
    check.put("initialOnly", extent.model().get(Fact.INITIAL_ONLY));
    check.put("constraints", extent.model().get(Fact.CONSTRAINT));
    check.put("view", extent.model().get(Fact.VIEW).stream().findFirst().orElse(null));
    check.put("symmetry", extent.model().get(Fact.SYMMETRY).stream().findFirst().orElse(null));
    check.put("sampled", extent.isSampled());
    check.put("seed", extent.seed());
    check.put("simulation", extent.simulation());
    check.put("collisionChance", extent.collisionChance());
    check.put("workers", report.workers());
    if (!verdict.property().isEmpty()) {
      check.put("property", verdict.property());
      check.put("counterexample", verdict.lines());
    }
    check.put("trace", trace(verdict.trace()));
    Behaviour.Loop loop = verdict.trace().loop();
    check.put("loop", loop == null ? null : loop(loop));
    check.put("notes", report.notes());
    check.put("log", log.toString());
    return check;
  }

  static List<Map<String, @Nullable Object>> trace(Behaviour behaviour) {
    List<Behaviour.Step> steps = behaviour.steps();
    List<Map<String, @Nullable Object>> trace = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      trace.add(step(i, steps.get(i), i == 0 ? Map.of() : steps.get(i - 1).state()));
    }
    return trace;
  }

  private static Map<String, @Nullable Object> step(
      int index, Behaviour.Step step, Map<String, Value> before) {
    Map<String, String> variables = new TreeMap<>();
    step.state().forEach((name, value) -> variables.put(name, value.toString()));
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("step", index);
    json.put("action", step.action());
    json.put("place", step.place().isEmpty() ? null : step.place());
    json.put("thread", step.thread().isEmpty() ? null : step.thread());
    json.put("variables", variables);
    json.put(
        "changed",
        variables.keySet().stream()
            .filter(name -> !Objects.equals(step.state().get(name), before.get(name)))
            .toList());
    return json;
  }

  private static Map<String, @Nullable Object> loop(Behaviour.Loop loop) {
    Behaviour.Step closing = loop.closing();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("backTo", loop.backTo());
    json.put("action", closing == null ? null : closing.action());
    return json;
  }
}
