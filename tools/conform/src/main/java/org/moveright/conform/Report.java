package org.moveright.conform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.moveright.harness.Finding;

/**
 * What came of tying a class to a spec.
 *
 * @param module the spec's name
 * @param finding the verdict
 * @param lines its details, for people
 * @param compared the variables that were compared with the Java's after each step
 * @param inferred the other variables
 * @param actions how often the accepted runs took each action
 * @param notes what else the verdict rests on, or leaves out
 */
public record Report(
    String module,
    Finding finding,
    List<String> lines,
    List<String> compared,
    List<String> inferred,
    Map<String, Long> actions,
    List<String> notes) {

  /** Returns all but the verdict's own line, for people. */
  public List<String> details() {
    List<String> details = new ArrayList<>();
    if (!lines.isEmpty()) {
      details.add("");
      lines.forEach(line -> details.add(("  " + line).stripTrailing()));
      details.add("");
    }
    if (!compared.isEmpty() || !inferred.isEmpty()) {
      details.add("Compared after each step: " + listed(compared));
      details.add("Inferred by TLC: " + listed(inferred));
    }
    notes.forEach(note -> details.add("Note: " + note));
    return details;
  }

  private static String listed(List<String> names) {
    return names.isEmpty() ? "nothing" : String.join(", ", names);
  }
}
