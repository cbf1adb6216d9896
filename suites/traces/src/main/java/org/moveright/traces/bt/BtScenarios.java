package org.moveright.traces.bt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.moveright.bt.BtTree;
import org.moveright.conform.run.Binding;
import org.moveright.history.Invocation;
import org.moveright.traces.roles.RoleScenarios;
import org.moveright.traces.roles.TracedCall;
import org.moveright.traces.tie.SpecCalls;
import org.moveright.traces.tie.TraceConfig;
import org.moveright.traces.tie.TracedTree;

/**
 * Three calls on a BT-tree. The third thread takes the real lock at once, since two failures in a
 * row are too rare to show all that a holder does.
 */
public final class BtScenarios extends RoleScenarios<BtTree<String>> {
  /** The BT-tree, with these scenarios. */
  public static final TracedTree TREE =
      new TracedTree(
          "bt-tree", BtTree::tiny, (tree, maxKey) -> new BtBinding(tree), BtScenarios::new);

  private BtScenarios(TraceConfig tie, Random random) {
    super(tie.maxKey(), random);
  }

  @Override
  protected BtTree<String> empty() {
    return BtTree.tiny();
  }

  @Override
  protected Binding bind(BtTree<String> tree) {
    return new BtBinding(tree);
  }

  @Override
  protected List<List<TracedCall<BtTree<String>>>> cast(
      TracedCall<BtTree<String>> aimed, Invocation second, Invocation third) {
    TracedCall<BtTree<String>> one = perhapsScanning(second);
    TracedCall<BtTree<String>> other = perhapsScanning(third);
    return switch (random.nextInt(4)) {
      case 0 -> List.of(List.of(one), List.of(other), List.of(impatient(aimed)));
      case 1 -> List.of(List.of(aimed), List.of(one), List.of(impatient(other)));
      default -> List.of(List.of(aimed), List.of(one, other), List.of());
    };
  }

  private static TracedCall<BtTree<String>> impatient(TracedCall<BtTree<String>> call) {
    return call.through(tree -> tree.fallingBackAfter(0));
  }

  /** Half of the gets are made as scans. */
  private TracedCall<BtTree<String>> perhapsScanning(Invocation call) {
    long key = SpecCalls.key(call);
    return call.method().equals("get") && random.nextBoolean()
        ? TracedCall.scanning(key, tree -> () -> scan(tree, key))
        : TracedCall.of(call);
  }

  private static @Nullable String scan(BtTree<String> tree, long key) {
    List<String> found = new ArrayList<>();
    tree.scan(key, key, (unused, value) -> found.add(value));
    return found.isEmpty() ? null : found.get(0);
  }
}
