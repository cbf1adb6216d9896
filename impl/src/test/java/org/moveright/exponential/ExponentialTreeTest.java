package org.moveright.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The parameters, and the inspection on which the engines rely. */
class ExponentialTreeTest {
  private static ExponentialTree<String> tinyWith(long... keys) {
    ExponentialTree<String> tree = ExponentialTree.tiny();
    LongStream.of(keys).forEach(key -> tree.put(key, "value"));
    return tree;
  }

  private static List<Integer> tinyHeights(long... keys) {
    return LongStream.of(keys).mapToObj(key -> tinyWith(key).image().get(0).level()).toList();
  }

  @Test
  void alphaLiesStrictlyBetweenOneAndTwo() {
    for (double alpha : new double[] {1, 2, -1.5, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> new ExponentialTree<String>(alpha, 1));
    }
    for (double alpha : new double[] {Math.nextUp(1.0), Math.nextDown(2.0)}) {
      ExponentialTree<Long> tree = new ExponentialTree<>(alpha, 1);
      LongStream.range(0, 1_000).forEach(i -> tree.put(i * 37 % 1_000, i));
      assertThat(tree.size()).isEqualTo(1_000);
      assertThat(tree.structureFaults()).isEmpty();
    }
  }

  @Test
  void theTinySeedPromotesTheKeysThatTheEnginesTryFirst() {
    // Traces use the keys from 0, which names the leftmost nodes and so must not be promoted.
    assertThat(tinyHeights(0, 1, 2, 3, 4, 5)).containsExactly(0, 0, 1, 0, 0, 2);
    // Lincheck and JCStress each reach every kind of restructuring within three inserts.
    assertThat(tinyHeights(10, 20, 30, 40, 70, 80)).containsExactly(0, 0, 1, 0, 2, 1);
    assertThat(tinyHeights(640, 630, 1_990, 1_980, 1_970)).containsExactly(0, 1, 0, 0, 1);
  }

  @Test
  void aFullVectorDoublesUnlessDeadKeysMakeRoom() {
    assertThat(tinyWith(0, 1, 3).image().get(0).slots()).isEqualTo(4);
    ExponentialTree<String> tree = tinyWith(0, 1);
    tree.remove(0);
    tree.put(3, "value");
    assertThat(tree.image()).containsExactly(new NodeImage(0, Long.MIN_VALUE, 2, List.of(1L, 3L)));
  }

  @Test
  void aSearchSurvivesAnIndexThatMisleads() {
    ExponentialTree<String> tree = tinyWith(0, 1, 3);
    tree.descend(0, 0).index = new long[3];
    assertThat(tree.get(1)).isEqualTo("value");
    tree.descend(0, 0).index = new long[7];
    assertThat(tree.get(1)).isEqualTo("value");
    assertThat(tree.structureFaults()).anyMatch(fault -> fault.contains("index"));
  }

  @Test
  void inspectionSeesABrokenChainAndAStrayKey() {
    ExponentialTree<String> tree = tinyWith(1, 2, 3);
    assertThat(tree.structureFaults()).isEmpty();
    Node leaf = tree.descend(1, 0);
    leaf.vector[1] = new Entry(3, "stray");
    assertThat(tree.structureFaults()).anyMatch(fault -> fault.contains("does not own"));
    leaf.right = null;
    assertThat(tree.structureFaults()).anyMatch(fault -> fault.contains("chain"));
  }
}
