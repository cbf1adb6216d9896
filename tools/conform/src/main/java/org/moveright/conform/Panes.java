package org.moveright.conform;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.harness.Exhibit;
import org.moveright.harness.Finding;
import org.moveright.tla.sany.Definitions;

/** What the report shows beside the steps of a run. */
public final class Panes {
  private Panes() {}

  /**
   * Returns a finding with the definitions of its steps, and the files that have their statements.
   */
  public static Finding beside(Finding finding, Definitions definitions, List<String> java) {
    if (!(finding.exhibit() instanceof Exhibit.Steps run)) {
      return finding;
    }
    Map<String, Exhibit.Excerpt> spec = new LinkedHashMap<>();
    run.steps().stream()
        .map(Exhibit.Step::action)
        .distinct()
        .forEach(action -> definitions.of(action).ifPresent(found -> spec.put(action, found)));
    return finding.showing(
        new Exhibit.Steps(run.legend(), run.hidden(), run.steps(), run.ending(), spec, java));
  }
}
