package org.moveright.jcstress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.claims.Check;
import org.moveright.claims.Engine;
import org.moveright.registry.Registry;
import org.moveright.registry.TreeKind;

/** Declares the JCStress checks, for each tree in the registry. */
public final class JcstressEngine implements Engine {
  /** Each check needs the whole machine, so only the commonest restructurings get one. */
  private static final List<String> KINDS = List.of("rebalance", "leaf-split");

  private static final List<String> HARNESS_JVM =
      List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

  /** For the service loader. */
  public JcstressEngine() {}

  @Override
  public String name() {
    return "jcstress";
  }

  @Override
  public List<Check> checks(Path home) {
    return Registry.all().stream().flatMap(tree -> checksOf(tree).stream()).toList();
  }

  private static List<Check> checksOf(TreeKind tree) {
    List<String> kinds =
        KINDS.stream().filter(tree.tiny().create().restructurings()::containsKey).toList();
    String lastKind = kinds.isEmpty() ? Setup.NO_KIND : kinds.get(kinds.size() - 1);
    List<Check> checks = new ArrayList<>();
    checks.addAll(both(tree, "safe-publication", Race.SAFE_PUBLICATION, Setup.NO_KIND));
    for (String kind : kinds) {
      checks.addAll(both(tree, "read-during-" + kind, Race.READ_DURING_RESTRUCTURING, kind));
    }
    checks.addAll(both(tree, "racing-inserts", Race.RACING_INSERTS, lastKind));
    return checks;
  }

  private static List<Check> both(TreeKind tree, String name, Race race, String kind) {
    return Stream.of(Effort.values())
        .map(
            effort -> {
              String id = tree.name() + "/" + name + (effort == Effort.DEEP ? "-deep" : "");
              String[] arguments = {tree.name(), kind, race.name(), effort.name()};
              Check.Procedure procedure =
                  trial -> trial.fork(JcstressProbe.class, HARNESS_JVM, arguments);
              Check check = Check.of(id, race.promise, effort.seconds, procedure).runningAlone();
              return effort == Effort.DEEP ? check.onlyWhenDeep() : check;
            })
        .toList();
  }
}
