package org.moveright.spec.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.moveright.claims.Check;
import org.moveright.claims.Finding;
import org.moveright.claims.Trial;
import org.moveright.spec.SpecFiles;
import org.moveright.spec.Tlc;
import org.moveright.spec.TlcOutput;
import org.moveright.spec.Value;

/**
 * Checks that each method of the Java has the accesses and fences that a model of the fences gives
 * it, with the same modes and in the same order. It may have more: those only add order.
 */
record FenceComparison(Path folder, Tie.Fences fences) implements Check.Procedure {
  @Override
  public Finding run(Trial trial) throws IOException, InterruptedException {
    TlcOutput output = Tlc.run(trial, SpecFiles.of(folder, trial.sources()), fences.model(), 1);
    List<List<Value>> modelled = output.printedTuples("method");
    if (modelled.isEmpty()) {
      return new Finding.Inconclusive(fences.model() + " lists no method: " + output.error());
    }
    Path file = trial.sources().home().resolve(fences.java());
    Map<String, List<String>> java = Accesses.byMethod(file, trial.sources().read(file));
    List<String> matched = new ArrayList<>();
    long count = 0;
    for (List<Value> method : modelled) {
      String name = method.get(0).bare();
      List<String> wanted = method.get(1).parts().stream().map(FenceComparison::describe).toList();
      List<String> has = java.getOrDefault(name, List.of());
      if (!containsInOrder(has, wanted)) {
        return new Finding.Violated(
            "has-the-fences",
            name + " in " + file.getFileName() + " lacks an ordering that the model relies on",
            List.of("The model has: " + wanted, "The Java has:  " + has),
            Map.of());
      }
      matched.add(name + " has " + wanted);
      count += wanted.size();
    }
    return new Finding.Holds(
        "%d accesses and fences in %d methods of %s"
            .formatted(count, matched.size(), file.getFileName()),
        Map.of("methods", (long) matched.size(), "accesses", count),
        matched);
  }

  private static String describe(Value access) {
    String kind = access.field("kind").bare();
    return access.field("mode").bare() + (kind.equals("fence") ? "" : " " + kind);
  }

  private static boolean containsInOrder(List<String> has, List<String> wanted) {
    int next = 0;
    for (String access : has) {
      next += next < wanted.size() && access.equals(wanted.get(next)) ? 1 : 0;
    }
    return next == wanted.size();
  }
}
