package org.moveright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.moveright.greenbst.GreenBst;

/** Creating trees. What they then do is for the engines to judge. */
class TreesTest {
  @Test
  void everyNameGivesANewEmptyMap() {
    assertThat(Trees.names()).contains("greenbst").doesNotHaveDuplicates();
    for (String name : Trees.names()) {
      Trees.create(name).put(1, "one");
      assertThat(Trees.create(name).asMap()).isEmpty();
    }
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.create("grenbst"))
        .withMessageContainingAll("grenbst", "greenbst");
  }

  @Test
  void gnodeHeightsRunFromTwoToSixteen() {
    for (int height : new int[] {Integer.MIN_VALUE, 1, 17}) {
      assertThatIllegalArgumentException().isThrownBy(() -> new GreenBst<String>(height));
    }
    for (int height = 2; height <= 16; height++) {
      GreenBst<Long> tree = new GreenBst<>(height);
      for (long i = 0; i < 100; i++) {
        tree.put(i * 37 % 100, i);
      }
      assertThat(tree.size()).isEqualTo(100);
      assertThat(tree.structureFaults()).isEmpty();
    }
  }
}
