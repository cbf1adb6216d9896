package org.moveright.abtree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizesTest {
  // In the last, 2a - 1 overflows an int.
  @ParameterizedTest
  @CsvSource({
    "1, 4",
    "0, 0",
    "-2, 11",
    "2, 2",
    "3, 4",
    "11, 2",
    "2, 65",
    "33, 64",
    "2147483647, 8"
  })
  void badSizesAreRefusedByName(int a, int b) {
    String named = "a = " + a + " and b = " + b;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new OccAbTree<>(a, b))
        .withMessageContaining(named);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ElimAbTree<>(a, b))
        .withMessageContaining(named);
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 64", "32, 63", "32, 64"})
  void theExtremeSizesGrowAndShrink(int a, int b) {
    for (AbTree<Long> tree : List.of(new OccAbTree<Long>(a, b), new ElimAbTree<Long>(a, b))) {
      for (long key = 0; key < 300; key++) {
        tree.put(key, key);
      }
      assertThat(tree.structureFaults()).isEmpty();
      for (long key = 0; key < 300; key++) {
        assertThat(tree.remove(key)).isEqualTo(key);
      }
      assertThat(tree.nodeCount()).isEqualTo(1);
    }
  }
}
