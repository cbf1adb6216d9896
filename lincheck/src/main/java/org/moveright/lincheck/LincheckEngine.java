package org.moveright.lincheck;

import org.moveright.harness.Check;
import org.moveright.registry.Registry;
import org.moveright.registry.StoreKind;
import org.moveright.registry.TreeKind;

/** Model checks every tree and store of the registry over interleavings. */
public final class LincheckEngine extends LincheckChecks {
  private static final int DEEP_FACTOR = 6;

  /** For {@link java.util.ServiceLoader}. */
  public LincheckEngine() {
    for (TreeKind tree : Registry.all()) {
      for (GeneralChecks suite : GeneralChecks.OF_TREES) {
        add(general(tree.name(), suite, false));
        add(general(tree.name(), suite, true).onlyWhenDeep());
      }
    }
    for (StoreKind store : Registry.stores()) {
      add(general(store.name(), GeneralChecks.FILE, false));
      // A store runs a tree's algorithm, which has had these already.
      GeneralChecks.OF_TREES.forEach(
          suite -> add(general(store.name(), suite, false).onlyWhenDeep()));
    }
  }

  private static Check general(String name, GeneralChecks suite, boolean deep) {
    return focused(
        name + "/" + suite.id + (deep ? "-deep" : ""),
        suite.summary + (deep ? ", with three threads" : ""),
        suite.seconds * (deep ? DEEP_FACTOR : 1),
        focus -> new RaceProbe().run(name, suite, focus, deep));
  }
}
