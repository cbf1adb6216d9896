package org.moveright.bt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BtTreeTest {
  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 5, 1025, Integer.MAX_VALUE})
  void aBadCapacityIsRefusedByName(int capacity) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BtTree<>(capacity))
        .withMessageEndingWith("it is " + capacity);
  }

  @ParameterizedTest
  @ValueSource(ints = {BtTree.MIN_CAPACITY, BtTree.MAX_CAPACITY})
  void aLeafSplitsAtOneKeyMoreThanTheCapacity(int capacity) {
    BtTree<String> tree = new BtTree<>(capacity);
    for (int key = 0; key < capacity; key++) {
      tree.put(key, "value");
    }
    assertThat(tree.nodeCount()).isOne();
    tree.put(capacity, "value");
    assertThat(tree.nodeCount()).isEqualTo(3);
  }

  @Test
  void aNegativeNumberOfSpeculationsIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> BtTree.tiny().fallingBackAfter(-1));
  }

  @Test
  void aCallThatFallsBackCountsOnceHoweverOftenItRestarts() {
    BtTree<String> tree = BtTree.tiny();
    for (int key = 0; key < 50; key++) {
      tree.put(key, "speculated");
      tree.fallingBackAfter(0).put(100 + key, "locked");
    }
    assertThat(tree.size()).isEqualTo(100);
    assertThat(tree.fallbacks()).isEqualTo(50);
  }
}
