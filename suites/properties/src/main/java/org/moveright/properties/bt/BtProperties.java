package org.moveright.properties.bt;

import org.moveright.properties.PropertyChecks;

/** Adds the BT-tree's own checks to the {@code jqwik} engine. */
public final class BtProperties extends PropertyChecks {
  /** For the service loader. */
  public BtProperties() {
    addWithDeep(
        "bt-tree/balance",
        "Each update leaves a BT-tree, and each split and merge is as section II says",
        3,
        () -> BalanceProbe.run(40),
        () -> BalanceProbe.run(3_000));
    addWithDeep(
        "bt-tree/best-threshold",
        "No merge would stay in balance for longer, had it made the other number of nodes",
        1,
        () -> new ThresholdProbe().run(64),
        () -> new ThresholdProbe().run(256));
    refute(CountProbe.SPLIT, "A split node fills in fewer than C - b/2 operations");
    refute(CountProbe.MERGED, "A merged node drains in fewer than b - 2 operations");
  }

  private void refute(String property, String summary) {
    add(
        check("bt-tree/" + property, summary, 1, () -> new CountProbe().run(property))
            .refuting(property));
  }
}
