package org.moveright.lincheck.plain;

import java.util.List;
import org.moveright.lincheck.LincheckChecks;

/**
 * Adds {@code TREE/plain-lincheck} to the {@code lincheck} engine, for each of {@link TreeTests}.
 */
public final class PlainLincheck extends LincheckChecks {
  private static final String HEAP = "-Xmx1g";

  /** For the service loader. */
  public PlainLincheck() {
    addTree("greenbst", TreeTests.GreenBstTest.class, "leaf-split", "rebalance");
    addTree("occ-abtree", TreeTests.OccAbTreeTest.class, "leaf-split", "leaf-merge");
    addTree("elim-abtree", TreeTests.ElimAbTreeTest.class, "leaf-split", "leaf-merge");
    addTree("packed", TreeTests.PackedTreeTest.class, "insert-rebalance", "grow");
    addTree("packed-lockfree", TreeTests.LockFreePackedTreeTest.class, "insert-rebalance", "grow");
    addTree("exponential", TreeTests.ExponentialTreeTest.class, "leaf-split", "shift");
    addTree("bt-tree", TreeTests.BtTreeTest.class, "leaf-split", "leaf-merge");
    addTree("o2-tree", TreeTests.O2TreeTest.class, "leaf-split", "leaf-merge");
  }

  /** Takes the kinds of restructuring that the test must be seen to reach. */
  private void addTree(String tree, Class<? extends AbstractTreeTest> test, String... kinds) {
    String id = tree + "/plain-lincheck";
    String summary = "Lincheck's own search and verifier find random calls linearizable";
    TestRun ordinary = new TestRun(test, List.of(kinds), 12, 25);
    TestRun deep = new TestRun(test, List.of(kinds), 30, 100);
    add(check(id, summary, 6, ordinary, HEAP));
    add(check(id + "-deep", summary + ", in more schedules", 40, deep, HEAP).onlyWhenDeep());
  }
}
