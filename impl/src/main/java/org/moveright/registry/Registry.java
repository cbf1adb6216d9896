package org.moveright.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.moveright.abtree.ElimAbTree;
import org.moveright.abtree.OccAbTree;
import org.moveright.abtree.PersistentAbTree;
import org.moveright.bt.BtTree;
import org.moveright.exponential.ExponentialTree;
import org.moveright.greenbst.GreenBst;
import org.moveright.o2.O2Store;
import org.moveright.o2.O2Tree;
import org.moveright.packed.LockFreePackedTree;
import org.moveright.packed.PackedTree;

/** Every tree. A line here gives a tree its name and the general checks of every engine. */
public final class Registry {
  private static final List<TreeKind> ALL =
      List.of(
          new TreeKind("greenbst", "move-right", GreenBst::new, GreenBst::tiny),
          new TreeKind("occ-abtree", "elimination", OccAbTree::new, OccAbTree::tiny),
          new TreeKind("elim-abtree", "elimination", ElimAbTree::new, ElimAbTree::tiny),
          new TreeKind("packed", "one-way", PackedTree::new, PackedTree::tiny),
          new TreeKind(
              "packed-lockfree", "one-way", LockFreePackedTree::new, LockFreePackedTree::tiny),
          new TreeKind("exponential", "move-right", ExponentialTree::new, ExponentialTree::tiny),
          new TreeKind("bt-tree", "elision", BtTree::new, BtTree::tiny),
          new TreeKind("o2-tree", "lock-coupling", O2Tree::new, O2Tree::tiny));

  private static final List<StoreKind> STORES =
      List.of(
          abStore("p-occ-abtree", false),
          abStore("p-elim-abtree", true),
          new StoreKind(
              "o2-store",
              "persistence",
              O2Store.Options.standard()::open,
              O2Store.Options.tiny()::open));

  private Registry() {}

  private static StoreKind abStore(String name, boolean eliminates) {
    return new StoreKind(
        name,
        "persistence",
        PersistentAbTree.Options.standard(eliminates)::open,
        PersistentAbTree.Options.tiny(eliminates)::open);
  }

  /** Returns every durable store. */
  public static List<StoreKind> stores() {
    return STORES;
  }

  /** Returns the store of this name, or throws {@link IllegalArgumentException}. */
  public static StoreKind store(String name) {
    return find("store", name, STORES, StoreKind::name);
  }

  /** Returns the protocol of every tree and store, by its name. */
  public static Map<String, String> protocols() {
    Map<String, String> protocols = new LinkedHashMap<>();
    ALL.forEach(tree -> protocols.put(tree.name(), tree.protocol()));
    STORES.forEach(store -> protocols.put(store.name(), store.protocol()));
    return protocols;
  }

  /** Returns every in-memory tree. */
  public static List<TreeKind> all() {
    return ALL;
  }

  /** Returns the tree of this name, or throws {@link IllegalArgumentException}. */
  public static TreeKind named(String name) {
    return find("tree", name, ALL, TreeKind::name);
  }

  private static <K> K find(String what, String name, List<K> kinds, Function<K, String> nameOf) {
    List<String> names = kinds.stream().map(nameOf).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "No %s is named '%s'. The %ss are %s".formatted(what, name, what, names));
    }
    return kinds.get(names.indexOf(name));
  }
}
