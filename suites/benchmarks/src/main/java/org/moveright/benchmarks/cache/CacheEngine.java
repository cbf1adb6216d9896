package org.moveright.benchmarks.cache;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.moveright.harness.Check;
import org.moveright.harness.ChildJvm;
import org.moveright.harness.Engine;

/** The {@code cache} engine: a check for each bound on transfers that a tree's paper gives. */
public final class CacheEngine implements Engine {
  /** For the service loader. */
  public CacheEngine() {}

  @Override
  public String name() {
    return "cache";
  }

  @Override
  public List<Check> checks(Path home) {
    List<Check> checks = new ArrayList<>();
    for (String tree : TransferRun.trees()) {
      for (Experiment experiment : Experiment.values()) {
        if (experiment.appliesTo(tree)) {
          checks.add(check(tree, experiment, false));
          checks.add(check(tree, experiment, true).onlyWhenDeep());
        }
      }
    }
    return checks;
  }

  private static Check check(String tree, Experiment experiment, boolean deep) {
    List<String> options = deep ? List.of("-XX:+UseSerialGC") : ChildJvm.shortRun();
    return Check.of(
        tree + "/" + experiment.check + (deep ? "-deep" : ""),
        experiment.summary,
        deep ? 60 : 3,
        trial -> trial.fork(options, () -> new TransferProbe().run(tree, experiment, deep)));
  }
}
