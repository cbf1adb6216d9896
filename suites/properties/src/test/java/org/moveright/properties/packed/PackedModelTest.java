package org.moveright.properties.packed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.moveright.properties.packed.Thresholds.PAPER;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.moveright.harness.Finding;
import org.moveright.properties.packed.ArrayModel.Spread;

class PackedModelTest {
  private static AmortizedCost accountOf(int length) {
    return new AmortizedCost(PAPER, Fraction.ONE, length, new PackedCoverage(), List::of);
  }

  @Test
  void theFormulasGiveThePrintedThresholds() {
    assertThat(Stream.of(2, 3, 8, 9).map(window -> PAPER.upper(window, 16)))
        .isEqualTo(Figure6Probe.TAU);
    assertThat(Stream.of(2, 4, 5, 16).map(window -> PAPER.lower(window, 16)))
        .isEqualTo(Figure6Probe.RHO);
  }

  @Test
  void theModelFollowsFigure6() {
    ArrayModel before = new ArrayModel(16, List.of(0, 1, 2, 4));
    Spread window = before.windowToInsert(PAPER, 1).orElseThrow();
    assertThat(window).isEqualTo(new Spread(1, 4, 1, 7));
    assertThat(before.with(1).after(window)).hasToString("XXX_XX__________");
  }

  @Test
  void eachBoundOfAnAccountIsWhereTheLedgerSays() {
    AmortizedCost account = accountOf(1024);
    account.charge(true, 12 * 9 * 9 + 1, false);
    assertThatThrownBy(() -> accountOf(1024).charge(false, 12 * 9 * 9 + 2, false))
        .hasMessageStartingWith("too-many-moves");
    account.requireFits(27);
    assertThatThrownBy(() -> account.requireFits(26)).hasMessageStartingWith("array-too-long");
    for (int update = 2; update < 62; update++) {
      account.charge(true, 0, false);
    }
    // Updates 62 and 63, of the 1024/16 - 1 that the array must serve.
    assertThatThrownBy(() -> account.charge(true, 0, true))
        .hasMessageStartingWith("resized-too-soon");
    account.charge(true, 0, true);
  }

  @Test
  void noOrderRepeatsAKey() {
    for (Order order : Order.values()) {
      assertThat(order.fillAndDrain(150)).hasSize(300).doesNotHaveDuplicates();
    }
  }

  @Test
  void aRunWithNoResizeOrNoLargeWindowIsInconclusive() throws Exception {
    PackedCoverage coverage = new PackedCoverage();
    coverage.updates = coverage.moves = coverage.mostMovedByInsert = 1000;
    assertThat(RebalanceProbe.judge(coverage)).isInstanceOf(Finding.Inconclusive.class);
    coverage.longestGrown = coverage.longestShrunk = 1024;
    assertThat(RebalanceProbe.judge(coverage)).isInstanceOf(Finding.Inconclusive.class);
    assertThat(new HammeringProbe().run(PackedVariant.LOCKED, 100, 1))
        .isInstanceOf(Finding.Inconclusive.class);
  }

  @Test
  void theFootnoteIsNotBlamedForAWindowThatBreaksItsPremise() {
    Fraction tau = new Fraction(2, 3);
    assertThat(Footnote3Probe.judge("XX_XX_", tau, List.of())).isEmpty();
    assertThat(Footnote3Probe.judge("X_XX_X", tau, List.of())).isEmpty();
    assertThat(Footnote3Probe.judge("X_XX_XX_", tau, List.of())).isPresent();
  }
}
