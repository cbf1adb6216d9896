package org.moveright.o2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class O2TreeTest {
  @Test
  void refusesSizesBeyondItsLimits() {
    for (int order : new int[] {Integer.MIN_VALUE, 1, O2Tree.MAX_SIZE + 1}) {
      assertThatIllegalArgumentException().isThrownBy(() -> new O2Tree<String>(order));
    }
    for (int queue : new int[] {0, O2Tree.MAX_QUEUE + 1}) {
      assertThatIllegalArgumentException().isThrownBy(() -> O2Tree.stepped(2, queue));
    }
  }

  @Test
  void takesTheLargestSizes() {
    O2Tree<String> tree = O2Tree.stepped(O2Tree.MAX_SIZE, O2Tree.MAX_QUEUE);
    for (int key = 0; key <= O2Tree.MAX_SIZE; key++) {
      tree.put(key, "value");
    }
    assertThat(tree.nodeCount()).isEqualTo(3);
    assertThat(tree.structureFaults()).isEmpty();
  }

  @Test
  void aTreeThatFillsTheLargestQueueCanBeInspected() {
    O2Tree<String> tree = O2Tree.stepped(2, O2Tree.MAX_QUEUE);
    int keys = O2Tree.MAX_QUEUE + 4;
    for (int key = 0; key < keys; key++) {
      tree.put(key, "value");
    }
    assertThat(tree.problems()).hasSize(O2Tree.MAX_QUEUE);
    assertThat(tree.structureFaults()).isEmpty();
    assertThat(tree.linkedLeaves(true)).hasSize(keys - 1);
    assertThat(tree.image().children()).hasSize(2);
  }

  @Test
  void aStepTakesTheOldestProblemAndSaysWhetherThereWasOne() {
    O2Tree<String> tree = O2Tree.stepped(2, 8);
    for (int key = 1; key <= 6; key++) {
      tree.put(key, "value");
    }
    assertThat(tree.problems()).containsExactly(5L, 6L);
    assertThat(tree.rebalanceStep()).isTrue();
    assertThat(tree.problems()).containsExactly(6L);
    assertThat(tree.rebalanceStep()).isTrue();
    assertThat(tree.rebalanceStep()).isFalse();
  }
}
