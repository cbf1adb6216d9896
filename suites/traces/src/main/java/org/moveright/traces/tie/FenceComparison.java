package org.moveright.traces.tie;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.harness.Check;
import org.moveright.harness.Finding;
import org.moveright.harness.Trial;
import org.moveright.tla.tlc.SpecFiles;
import org.moveright.tla.tlc.Tlc;
import org.moveright.tla.tlc.TlcOutput;
import org.moveright.tla.value.Value;

/**
 * Checks that each method of the Java has the accesses and fences that a model of the fences gives
 * it, with the same modes and in the same order. It may have more: those only add order.
 */
record FenceComparison(Path folder, TraceConfig.Fences fences) implements Check.Procedure {
  @Override
  public Finding run(Trial trial) throws IOException, InterruptedException {
    TlcOutput output = Tlc.run(trial, SpecFiles.of(folder, trial.sources()), fences.model(), 1);
    List<List<Value>> modelled = output.printedTuples("method");
    if (modelled.isEmpty()) {
      return new Finding.Inconclusive(fences.model() + " lists no method: " + output.error());
    }
    Map<String, Map<String, List<String>>> files = new LinkedHashMap<>();
    for (String name : fences.java()) {
      Path file = trial.sources().home().resolve(name);
      files.put(name, MemoryAccesses.byMethod(file, trial.sources().read(file)));
    }
    return compare(modelled, files);
  }

  /** Compares the model's methods with those of each file. */
  static Finding compare(List<List<Value>> modelled, Map<String, Map<String, List<String>>> files) {
    List<String> matched = new ArrayList<>();
    long count = 0;
    for (List<Value> method : modelled) {
      String name = method.get(0).bare();
      List<String> wanted = method.get(1).parts().stream().map(FenceComparison::describe).toList();
      List<String> owners =
          files.keySet().stream()
              .filter(file -> files.getOrDefault(file, Map.of()).containsKey(name))
              .toList();
      if (owners.size() > 1) {
        return new Finding.Inconclusive(name + " is in each of " + namesOf(owners));
      }
      List<String> has =
          files.values().stream()
              .flatMap(file -> file.getOrDefault(name, List.of()).stream())
              .toList();
      if (!containsInOrder(has, wanted)) {
        return new Finding.Violated(
            "has-the-fences",
            name
                + " in "
                + namesOf(owners.isEmpty() ? files.keySet() : owners)
                + " lacks an ordering that the model relies on",
            List.of("The model has: " + wanted, "The Java has:  " + has),
            Map.of());
      }
      matched.add(name + " has " + wanted);
      count += wanted.size();
    }
    return new Finding.Holds(
        "%d accesses and fences in %d methods of %s"
            .formatted(count, matched.size(), namesOf(files.keySet())),
        Map.of("methods", (long) matched.size(), "accesses", count),
        matched);
  }

  private static String namesOf(Collection<String> files) {
    return files.stream()
        .map(file -> Path.of(file).getFileName().toString())
        .collect(joining(" and "));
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
