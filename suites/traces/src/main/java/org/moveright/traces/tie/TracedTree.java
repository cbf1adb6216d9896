package org.moveright.traces.tie;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.moveright.conform.run.Binding;
import org.moveright.core.InspectableMap;
import org.moveright.harness.BadInputException;
import org.moveright.traces.Bindings;

/**
 * A tree whose runs can be set against a step spec.
 *
 * @param name its name, which is also that of its {@code NAME.trace.yaml}
 * @param empty makes an empty one, with its smallest nodes
 * @param binding takes one at rest, and the greatest key in use
 * @param scenarios draws its scenarios
 */
public record TracedTree(
    String name,
    Supplier<InspectableMap<String>> empty,
    BiFunction<Object, Long, Binding> binding,
    BiFunction<TraceConfig, Random, Scenarios> scenarios) {
  static TracedTree named(String name) {
    return Bindings.TREES.stream()
        .filter(tree -> tree.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new BadInputException("There is no binding for " + name));
  }
}
