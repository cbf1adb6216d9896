package org.moveright.traces.store;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.moveright.core.InspectableMap;
import org.moveright.o2.O2Store;
import org.moveright.o2.O2Tree;
import org.moveright.registry.Registry;
import org.moveright.store.AbstractStore.Opener;
import org.moveright.traces.tie.MapScenarios;
import org.moveright.traces.tie.TracedTree;

/** A store whose runs can be set against a step spec. */
public final class TracedStore {
  final Opener<?> opener;
  final Function<TracedMedium, StoreBinding> binding;

  /** The restructurings that its spec has. */
  final List<String> kinds;

  private TracedStore(
      Opener<?> opener, Function<TracedMedium, StoreBinding> binding, List<String> kinds) {
    this.opener = opener;
    this.binding = binding;
    this.kinds = kinds;
  }

  /** Returns a persistent (a,b)-tree, given the tree whose code it runs. */
  public static TracedTree abTree(String name, String tree) {
    List<String> kinds =
        List.of(
            "root-split",
            "leaf-split",
            "tag-absorbed",
            "leaf-distribute",
            "leaf-merge",
            "root-collapse");
    return new TracedStore(Registry.store(name).tiny(), AbStoreBinding::new, kinds)
        .named(name, Registry.named(tree).tiny()::create);
  }

  /** Returns the O2 store, with a cache of two pages. */
  public static TracedTree o2(String name) {
    O2Store.Options options =
        new O2Store.Options(O2StoreBinding.ORDER, O2StoreBinding.LOG_RECORDS, 2, false);
    List<String> kinds = List.of("leaf-split", "leaf-borrow", "leaf-merge");
    return new TracedStore(options::open, O2StoreBinding::new, kinds)
        .named(name, () -> O2Tree.stepped(O2StoreBinding.ORDER, 1));
  }

  /** Scenarios are drawn on a tree in memory, which restructures as the store does. */
  private TracedTree named(String name, Supplier<InspectableMap<String>> twin) {
    return new TracedTree(
        name,
        twin,
        (medium, maxKey) -> binding.apply((TracedMedium) medium),
        (tie, random) -> new StoreScenarios(this, new MapScenarios(name, tie, random)));
  }
}
