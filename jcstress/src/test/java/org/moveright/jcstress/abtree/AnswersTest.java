package org.moveright.jcstress.abtree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveright.jcstress.abtree.Answers.ABSENT;

import org.junit.jupiter.api.Test;

class AnswersTest {
  private static boolean agree(int[] first, int... second) {
    return Answers.agree(new Answers(100, first), new Answers(200, second));
  }

  @Test
  void callsInTurnAndEliminatedCallsAgree() {
    assertThat(agree(new int[] {ABSENT, 100}, ABSENT, 200)).isTrue();
    assertThat(agree(new int[] {ABSENT, 100}, 100, ABSENT)).isTrue();
    assertThat(agree(new int[] {ABSENT, ABSENT}, 100, 100)).isTrue();
  }

  @Test
  void aValueCannotBeRemovedTwiceOrNever() {
    assertThat(agree(new int[] {ABSENT, 100}, 100, 100)).isFalse();
    assertThat(agree(new int[] {ABSENT, ABSENT}, 100, ABSENT)).isFalse();
  }

  @Test
  void aValueCannotBeFoundOnceItIsKnownToBeGone() {
    assertThat(agree(new int[] {ABSENT, 100, ABSENT, 102}, 100, ABSENT, 102, ABSENT)).isTrue();
    assertThat(agree(new int[] {ABSENT, 100, ABSENT, 102}, 100, ABSENT, 100, ABSENT)).isFalse();
  }
}
