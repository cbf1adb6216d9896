package org.moveright.traces.o2;

import static org.moveright.harness.PrivateFields.present;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.core.SortedSlots;
import org.moveright.history.Invocation;
import org.moveright.o2.IndexImage;
import org.moveright.o2.O2Tree;
import org.moveright.tla.value.Value;
import org.moveright.traces.roles.RoleScenarios;
import org.moveright.traces.roles.TracedCall;
import org.moveright.traces.tie.PrivateMethods;
import org.moveright.traces.tie.SpecCalls;
import org.moveright.traces.tie.TraceConfig;
import org.moveright.traces.tie.TracedTree;

/**
 * Three calls on an O2-tree. A call of the spec may be one step of a repair, or a scan's step to
 * its next leaf, so those are called by themselves. Only the third thread scans.
 */
public final class O2Scenarios extends RoleScenarios<O2Tree<String>> {
  /** The O2-tree, with these scenarios. */
  public static final TracedTree TREE =
      new TracedTree("o2-tree", O2Tree::tiny, O2Binding::new, O2Scenarios::new);

  /** A weight rotation that must first rotate a red sibling away, under the same locks. */
  private static final String RED_SIBLING = "red-sibling";

  private static final int ORDER = 3;
  private static final Value REPAIR = Value.tuple(Value.string("repair"));

  private final int maxKey;

  private O2Scenarios(TraceConfig tie, Random random) {
    super(tie.maxKey(), random);
    maxKey = tie.maxKey();
  }

  /** Its queue never fills, so no update goes on to repair within its own call. */
  @Override
  protected O2Tree<String> empty() {
    return O2Tree.stepped(ORDER, O2Tree.MAX_QUEUE);
  }

  @Override
  protected Binding bind(O2Tree<String> tree) {
    return new O2Binding(tree, maxKey);
  }

  @Override
  protected List<String> rareCases() {
    return List.of(RED_SIBLING);
  }

  @Override
  protected boolean setsOff(String aim, TracedCall<O2Tree<String>> call, O2Tree<String> tree) {
    if (!aim.equals(RED_SIBLING)) {
      return super.setsOff(aim, call, tree);
    }
    boolean isRed = siblingIsRed(tree.image(), call.key());
    return super.setsOff("weight-rotation", call, tree) && isRed;
  }

  /** Says whether the highest overweight node on a key's path has a red sibling. */
  private static boolean siblingIsRed(IndexImage top, long key) {
    if (top.children().isEmpty()) {
      return false;
    }
    int side = key < top.keys().get(0) ? 0 : 1;
    IndexImage child = top.children().get(side);
    return child.weight() > 1
        ? top.children().get(1 - side).weight() == 0
        : siblingIsRed(child, key);
  }

  /** Sometimes too few, so that violations pile up as they do behind a slow rebalancer. */
  @Override
  protected List<TracedCall<O2Tree<String>>> upkeepAfter(long key) {
    return Collections.nCopies(random.nextInt(3), repair(key));
  }

  @Override
  protected List<List<TracedCall<O2Tree<String>>>> cast(
      TracedCall<O2Tree<String>> aimed, Invocation second, Invocation third) {
    long key = SpecCalls.key(third);
    return switch (random.nextInt(4)) {
      case 0 -> List.of(List.of(aimed), List.of(TracedCall.of(second), repair(key)), List.of());
      case 1 -> List.of(List.of(aimed), List.of(TracedCall.of(second)), List.of(repair(key)));
      case 2 -> List.of(List.of(aimed), List.of(search(second)), List.of(scanStep(aimed.key())));
      default -> List.of(List.of(aimed), List.of(TracedCall.of(second)), List.of(scanStep(key)));
    };
  }

  private static TracedCall<O2Tree<String>> search(Invocation near) {
    return TracedCall.of(Invocation.of("get", SpecCalls.key(near)));
  }

  private static TracedCall<O2Tree<String>> repair(long key) {
    return new TracedCall<>(
        "repair(" + key + ")",
        key,
        REPAIR,
        tree ->
            () -> {
              PrivateMethods.call(present(present(tree, "rebalancer"), "balancing"), "step", key);
              return null;
            });
  }

  private TracedCall<O2Tree<String>> scanStep(long key) {
    // From further off, the link leads to the wrong leaf, which a race alone seldom brings about.
    int distance = random.nextInt(4) == 0 ? 2 * ORDER : 1;
    int offset = random.nextBoolean() ? -distance : distance;
    return TracedCall.scanning(key, tree -> comingTo(key, offset, tree));
  }

  /** Before the run, the scan has read the leaf that lies so many keys beyond the key's own. */
  private static Supplier<@Nullable Object> comingTo(long key, int offset, O2Tree<String> tree) {
    SortedSlots own = new SortedSlots(ORDER);
    PrivateMethods.call(tree, "readLeaf", key, own);
    long edge = (Long) present(own, offset < 0 ? "lowKey" : "highKey");
    SortedSlots reader = new SortedSlots(ORDER);
    if (edge != Long.MIN_VALUE && edge != Long.MAX_VALUE) {
      PrivateMethods.call(tree, "readLeaf", edge + offset, reader);
    }
    return () -> {
      PrivateMethods.call(tree, "readLeaf", key, reader);
      return IntStream.range(0, reader.size())
          .filter(rank -> reader.key(rank) == key)
          .mapToObj(reader::value)
          .findFirst()
          .orElse(null);
    };
  }
}
