package org.moveright.lincheck.o2;

import java.nio.file.Path;
import java.util.List;
import org.moveright.claims.Check;
import org.moveright.claims.Engine;
import org.moveright.lincheck.LincheckEngine;

/** What Lincheck checks of the O2-tree, beyond the races that every tree gets. */
public final class O2Checks implements Engine {
  /** For {@link java.util.ServiceLoader}. */
  public O2Checks() {}

  @Override
  public String name() {
    return "lincheck";
  }

  @Override
  public List<Check> checks(Path home) {
    return List.of(rebalancer(false, 15), rebalancer(true, 120).onlyWhenDeep());
  }

  private static Check rebalancer(boolean deep, int seconds) {
    return Check.of(
        "o2-tree/rebalancer-races" + (deep ? "-deep" : ""),
        "Calls are linearizable beside the rebalancer, and no violation is lost"
            + (deep ? ", in more schedules" : ""),
        seconds,
        trial ->
            trial.fork(
                RebalancerRaces.class,
                LincheckEngine.JVM_OPTIONS,
                trial.focus(),
                String.valueOf(deep)));
  }
}
