package org.moveright.properties.o2;

import org.moveright.properties.PropertyChecks;

/** Adds the O2-tree's own checks to the {@code jqwik} engine. */
public final class O2Properties extends PropertyChecks {
  /** For the service loader. */
  public O2Properties() {
    addWithDeep(
        "o2-tree/red-black",
        "Steps keep the leaves, and leave a red-black tree once the queue is empty",
        3,
        () -> new RedBlackProbe().run(150),
        () -> new RedBlackProbe().run(5_000));
    String sorted =
        "With nobody stepping, writers keep the queue bounded and the height logarithmic";
    add(check("o2-tree/sorted-inserts", sorted, 1, () -> new SortedInsertsProbe().run()));
    String background =
        "One thread drains the queues of 10,000 trees, ends when idle, and keeps no tree";
    add(check("o2-tree/background", background, 1, () -> new BackgroundProbe().run()));
    addWithDeep(
        "o2-tree/rebalancing-steps",
        "An update takes amortized O(1) steps, and fewer than in a tree of single entries",
        2,
        () -> new RebalancingStepsProbe().run(4_000),
        () -> new RebalancingStepsProbe().run(100_000));
    addWithDeep(
        "o2-tree/queue-length",
        "One rebalancer keeps up with 16 updaters, while their problems grow with the keys",
        1,
        () -> new QueueLengthProbe().run(10_000),
        () -> new QueueLengthProbe().run(250_000));
    refute(
        "o2-tree/higher-after-delete",
        "The repair of a delete can make the index higher",
        ExampleProbe.GREW);
    refute(
        "o2-tree/height-above-log",
        "A red-black index can be higher than log₂ of its number of leaves",
        ExampleProbe.TOO_HIGH);
    refute(
        "o2-tree/router-after-delete",
        "After a delete, a router's key can be in no leaf",
        ExampleProbe.STALE_ROUTER);
  }

  private void refute(String id, String summary, String property) {
    add(check(id, summary, 1, () -> new ExampleProbe().run(property)).refuting(property));
  }
}
