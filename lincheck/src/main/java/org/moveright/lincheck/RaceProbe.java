package org.moveright.lincheck;

import java.io.IOException;
import java.util.List;
import org.moveright.claims.Finding;
import org.moveright.claims.Probe;
import org.moveright.registry.Registry;

/** Runs one suite on one tree. It takes the tree, the suite, the focus, and whether to go deep. */
final class RaceProbe implements Probe {
  @Override
  public Finding run(List<String> arguments) throws IOException {
    Subject subject = Subject.of(Registry.named(arguments.get(0)).tiny()::create);
    Suite suite = Suite.valueOf(arguments.get(1));
    boolean deep = Boolean.parseBoolean(arguments.get(3));
    try {
      return Campaign.run(subject, suite.plan(subject, arguments.get(2), deep));
    } catch (Plan.Impossible e) {
      return new Finding.Inconclusive(String.valueOf(e.getMessage()));
    }
  }
}
