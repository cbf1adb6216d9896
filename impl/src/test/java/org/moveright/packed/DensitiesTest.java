package org.moveright.packed;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class DensitiesTest {
  private static void assertRefused(int rhoMin, int rhoMax, int tauMin, int denominator) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Densities(rhoMin, rhoMax, tauMin, denominator))
        .withMessageEndingWith("not %d, %d and %d over %d", rhoMin, rhoMax, tauMin, denominator);
  }

  @Test
  void thresholdsMustRiseFromAboveZero() {
    assertRefused(0, 2, 4, 8);
    assertRefused(-1, 2, 4, 8);
    assertRefused(2, 2, 4, 8);
    assertRefused(1, 4, 4, 8);
  }

  @Test
  void aNewArrayMayBeHalfFullAndNoMore() {
    assertThatNoException().isThrownBy(() -> new Densities(1, 2, 6, 8));
    assertRefused(1, 2, 7, 8);
    assertRefused(1, 2, Integer.MAX_VALUE, 8);
  }

  @Test
  void theDenominatorIsPositiveAndAtMostAThousand() {
    assertThatNoException().isThrownBy(() -> new Densities(1, 2, 4, 1000));
    assertRefused(1, 2, 4, 1001);
    assertRefused(1, 2, 4, 0);
    assertRefused(1, 2, 4, -8);
  }
}
