package org.moveright.lincheck.bt;

import org.moveright.harness.Check;
import org.moveright.lincheck.LincheckChecks;

/** What Lincheck checks of the BT-tree, beyond the races that every tree gets. */
public final class BtLincheck extends LincheckChecks {
  /** For {@link java.util.ServiceLoader}. */
  public BtLincheck() {
    add(fallbacks(false, 8));
    add(fallbacks(true, 90).onlyWhenDeep());
  }

  private static Check fallbacks(boolean deep, int seconds) {
    return focused(
        "bt-tree/fallback-races" + (deep ? "-deep" : ""),
        "Speculations respect the real lock, commit in parallel, and fall back after two failures"
            + (deep ? ", in more schedules" : ""),
        seconds,
        focus -> new FallbackRaces().run(focus, deep));
  }
}
