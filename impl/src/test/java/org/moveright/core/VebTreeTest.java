package org.moveright.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VebTreeTest {
  private static long[] numbered(int leaves) {
    long[] tree = VebTree.withLeaves(leaves);
    for (int leaf = 1; leaf < leaves; leaf++) {
      tree[VebTree.placeBefore(tree, leaf)] = 10L * leaf;
    }
    return tree;
  }

  @Test
  void theTopHalfComesFirstAndThenEachBottomTree() {
    assertThat(numbered(16))
        .containsExactly(80, 40, 120, 20, 10, 30, 60, 50, 70, 100, 90, 110, 140, 130, 150);
  }

  @Test
  void aSearchEndsAfterTheLastKeyThatIsAtMostItsOwn() {
    for (int leaves = 1; leaves <= 1 << 11; leaves *= 2) {
      long[] tree = numbered(leaves);
      for (int leaf = 0; leaf < leaves; leaf++) {
        assertThat(VebTree.leafOf(tree, 10L * leaf)).isEqualTo(leaf);
        assertThat(VebTree.leafOf(tree, 10L * leaf + 9)).isEqualTo(leaf);
      }
    }
  }
}
