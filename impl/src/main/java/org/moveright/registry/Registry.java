package org.moveright.registry;

import java.util.List;
import org.moveright.abtree.ElimAbTree;
import org.moveright.abtree.OccAbTree;
import org.moveright.bt.BtTree;
import org.moveright.exponential.ExponentialTree;
import org.moveright.greenbst.GreenBst;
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

  private Registry() {}

  /** Returns every tree. */
  public static List<TreeKind> all() {
    return ALL;
  }

  /** Returns the tree of this name, or throws {@link IllegalArgumentException}. */
  public static TreeKind named(String name) {
    for (TreeKind kind : ALL) {
      if (kind.name().equals(name)) {
        return kind;
      }
    }
    List<String> names = ALL.stream().map(TreeKind::name).toList();
    throw new IllegalArgumentException("No tree is named '" + name + "'. The trees are " + names);
  }
}
