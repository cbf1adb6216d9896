package org.moveright.bt;

import org.moveright.core.SortedSlots;
import org.moveright.core.Tally;

/**
 * Listing 5. A split or a merge copies the nodes and their parent, and writes one link of the
 * grandparent. It copies only after its commit, when what it has read can no longer change.
 */
final class Balancing {
  /** A node of this size is merged before it can lose more. */
  static final int SMALL = 2;

  final int capacity;
  final Tally<Kind> tally = new Tally<>(Kind.class);

  Balancing(int capacity) {
    this.capacity = capacity;
  }

  /** Splits the full node at the end of this key's path, unless the section aborts. */
  void split(Section section, Visit at, long key) {
    Visit holder = at.isRoot() ? at.up() : at.up().up();
    if (section.commit(holder)) {
      Node fresh = copySplit(at, key); // Copy
      link(holder, key, fresh);
    }
  }

  /** Returns what is to replace the node's parent, or the root. */
  private Node copySplit(Visit at, long key) {
    Inner halves = regroup(Inner.over(at.node()), 2);
    if (at.isRoot()) {
      tally.add(Kind.ROOT_SPLIT);
      return halves;
    }
    tally.add(at.node() instanceof Leaf ? Kind.LEAF_SPLIT : Kind.INNER_SPLIT);
    Inner parent = at.up().inner();
    return parent.with(parent.indexOf(key), 1, halves);
  }

  /**
   * Merges the small node at the end of this key's path with a sibling, unless the section aborts.
   */
  void merge(Section section, Visit at, long key) {
    Inner parent = at.up().inner();
    Visit holder = at.up().up();
    int index = parent.indexOf(key);
    int first = Math.min(index, parent.size() - 2);
    section.open(parent.children[index == first ? first + 1 : first]); // ReadSibling
    if (section.commit(holder)) {
      Node fresh = copyMerged(parent, first); // Copy
      link(holder, key, fresh);
    }
  }

  /** Returns what is to replace the parent, with this child and the next merged. */
  private Node copyMerged(Inner parent, int first) {
    Inner pair = parent.slice(first, first + 2);
    int size = pair.children[0].size() + pair.children[1].size();
    boolean intoOne = 3 * size <= 2 * (capacity + 2);
    Inner merged = regroup(pair, intoOne ? 1 : 2);
    if (pair.children[0] instanceof Leaf) {
      tally.add(intoOne ? Kind.LEAF_MERGE : Kind.LEAF_DISTRIBUTE);
    } else {
      tally.add(intoOne ? Kind.INNER_MERGE : Kind.INNER_DISTRIBUTE);
    }
    if (intoOne && parent.size() == 2) {
      // Only the root: the way down has merged any other parent of two.
      tally.add(Kind.ROOT_COLLAPSE);
      return merged.children[0];
    }
    return parent.with(first, 2, merged);
  }

  /** Shares what the children of {@code in} hold among one or two new nodes, under a new parent. */
  private Inner regroup(Inner in, int out) {
    return in.children[0] instanceof Leaf ? regroupLeaves(in, out) : regroupInner(in, out);
  }

  private Inner regroupLeaves(Inner in, int out) {
    SortedSlots entries = new SortedSlots(capacity + SMALL);
    for (Node leaf : in.children) {
      ((Leaf) leaf).showTo(entries);
    }
    int size = entries.size();
    if (out == 1) {
      return Inner.over(new Leaf(capacity, entries, 0, size));
    }
    int share = (size + 1) / 2;
    return Inner.over(
        new Leaf(capacity, entries, 0, share),
        entries.key(share),
        new Leaf(capacity, entries, share, size));
  }

  private static Inner regroupInner(Inner in, int out) {
    // Between two nodes' keys comes the one that parted them in their parent.
    Inner all = in;
    for (int i = in.size() - 1; i >= 0; i--) {
      all = all.with(i, 1, (Inner) in.children[i]);
    }
    if (out == 1) {
      return Inner.over(all);
    }
    int share = (all.size() + 1) / 2;
    return Inner.over(all.slice(0, share), all.keys[share - 1], all.slice(share, all.size()));
  }

  private static void link(Visit holder, long key, Node fresh) {
    holder.inner().children[holder.inner().indexOf(key)] = fresh; // Link
  }
}
