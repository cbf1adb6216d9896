package org.moveright.conform.source;

import java.io.Serializable;
import java.util.List;
import org.moveright.harness.TagComment;

/**
 * A comment that names a statement as a step, such as {@code // ReadRev}.
 *
 * @param actions the spec's actions, of which the step may be any. Mostly there is one
 * @param place as {@code File.java:12}
 */
public record Tag(List<String> actions, String place) implements Serializable {
  /** What stands between the actions in a step's name. */
  public static final String OR = TagComment.OR;

  /** Returns the step's name. */
  public String action() {
    return String.join(OR, actions);
  }

  /** Returns the actions in a step's name. */
  public static List<String> actionsIn(String name) {
    return name.contains(OR) ? List.of(name.split(OR, -1)) : List.of(name);
  }
}
