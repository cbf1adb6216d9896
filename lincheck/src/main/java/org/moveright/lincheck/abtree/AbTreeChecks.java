package org.moveright.lincheck.abtree;

import java.nio.file.Path;
import java.util.List;
import org.moveright.claims.Check;
import org.moveright.claims.Engine;
import org.moveright.lincheck.LincheckEngine;

/** What Lincheck checks of the (a,b)-trees, beyond the races that every tree gets. */
public final class AbTreeChecks implements Engine {
  /** For {@link java.util.ServiceLoader}. */
  public AbTreeChecks() {}

  @Override
  public String name() {
    return "lincheck";
  }

  @Override
  public List<Check> checks(Path home) {
    return List.of(
        Check.of(
            "occ-abtree/lock-races",
            "A leaf's lock lets in one of three threads at a time, and leaves none waiting",
            35,
            LockRaces::fork),
        elimination("", "", 30),
        elimination("-deep", ", in more schedules", 400).onlyWhenDeep());
  }

  private static Check elimination(String suffix, String more, int seconds) {
    return Check.of(
        "elim-abtree/elimination-races" + suffix,
        "Three operations on one key are linearizable, also when they are eliminated" + more,
        seconds,
        trial ->
            trial.fork(
                EliminationRaces.class,
                LincheckEngine.JVM_OPTIONS,
                trial.focus(),
                String.valueOf(!suffix.isEmpty())));
  }
}
