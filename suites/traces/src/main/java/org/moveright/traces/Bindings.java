package org.moveright.traces;

import java.util.List;
import java.util.function.BiFunction;
import org.moveright.conform.run.Binding;
import org.moveright.registry.Registry;
import org.moveright.traces.abtree.AbTreeBinding;
import org.moveright.traces.bt.BtScenarios;
import org.moveright.traces.exponential.ExponentialBinding;
import org.moveright.traces.greenbst.GreenBstBinding;
import org.moveright.traces.o2.O2Scenarios;
import org.moveright.traces.packed.PackedBinding;
import org.moveright.traces.store.TracedStore;
import org.moveright.traces.tie.MapScenarios;
import org.moveright.traces.tie.QueryScenarios;
import org.moveright.traces.tie.TracedTree;

/** The trees that have a binding. */
public final class Bindings {
  /** Each with its smallest nodes. */
  public static final List<TracedTree> TREES =
      List.of(
          withQueries("greenbst", GreenBstBinding::new),
          withQueries("exponential", ExponentialBinding::new),
          tree("occ-abtree", AbTreeBinding::new),
          tree("elim-abtree", AbTreeBinding::new),
          withQueries("packed", PackedBinding::new),
          withQueries("packed-lockfree", PackedBinding::new),
          BtScenarios.TREE,
          O2Scenarios.TREE,
          TracedStore.abTree("p-occ-abtree", "occ-abtree"),
          TracedStore.abTree("p-elim-abtree", "elim-abtree"),
          TracedStore.o2("o2-store"));

  private Bindings() {}

  /** For a tree whose spec also has scans, ceilings and floors. */
  private static TracedTree withQueries(String name, BiFunction<Object, Long, Binding> binding) {
    return new TracedTree(
        name,
        Registry.named(name).tiny()::create,
        binding,
        (tie, random) -> new QueryScenarios(new MapScenarios(name, tie, random)));
  }

  private static TracedTree tree(String name, BiFunction<Object, Long, Binding> binding) {
    return new TracedTree(
        name,
        Registry.named(name).tiny()::create,
        binding,
        (tie, random) -> new MapScenarios(name, tie, random));
  }
}
