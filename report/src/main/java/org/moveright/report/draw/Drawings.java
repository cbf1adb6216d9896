package org.moveright.report.draw;

import java.util.List;

/** Draws the states of the project's own specs. */
public final class Drawings {
  private Drawings() {}

  /** Returns an {@code svg} element for each frame, or none if no drawing fits their variables. */
  public static List<String> of(List<Frame> frames) {
    return List.of();
  }
}
