package org.moveright.greenbst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every engine trusts the structure check, so each kind of damage must show in it. */
class InspectionTest {
  static Stream<Arguments> damages() {
    return Stream.of(
        damage("is locked", GNode::lock),
        damage("odd rev", GNode::beginChange),
        damage("does not end where", leaf -> leaf.highKey--),
        damage("does not end where", leaf -> leaf.nextRight = null),
        damage("does not end where", leaf -> leaf.nextRight = leaf),
        damage("not the chain", leaf -> leaf.nextRight = leaf.nextRight.nextRight),
        damage("counts", leaf -> leaf.live++),
        damage("outside its range", leaf -> leaf.keys[0] = 1000),
        damage("on the left of", leaf -> leaf.keys[1] = leaf.keys[0] + 1),
        damage("has links at", leaf -> leaf.links[0] = "stray"));
  }

  private static Arguments damage(String fault, Consumer<GNode> toLeaf) {
    return Arguments.of(fault, toLeaf);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damages")
  void damageToALeafIsReported(String fault, Consumer<GNode> toLeaf) {
    GreenBst<Long> tree = GreenBst.tiny();
    for (long key = 10; key < 200; key += 10) {
      tree.put(key, key);
    }
    assertThat(tree.structureFaults()).isEmpty();

    toLeaf.accept(tree.descend(50, 0));

    assertThat(tree.structureFaults()).anyMatch(line -> line.contains(fault));
  }
}
