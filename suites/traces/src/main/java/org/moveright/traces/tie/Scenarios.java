package org.moveright.traces.tie;

import java.util.List;
import java.util.Optional;

/** Draws one tree's scenarios. */
public interface Scenarios {
  /** Returns the restructurings that some run must have. */
  List<String> restructurings();

  /**
   * Returns what each of this many scenarios is to aim at. A seeded bug's focus is one of these.
   */
  List<String> aims(int count);

  /** Draws one, or nothing if none is found. */
  Optional<? extends Scenario> aimedAt(String aim) throws Exception;
}
