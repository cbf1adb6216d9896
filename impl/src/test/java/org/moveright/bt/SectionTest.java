package org.moveright.bt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** One thread plays both the call and whoever gets in its way. */
class SectionTest {
  private final RealLock lock = new RealLock();
  private final Leaf leaf = new Leaf(BtTree.MIN_CAPACITY);
  private final Section section = new Section(lock, 2);

  @Test
  void failuresWithASuccessBetweenThemAreNotInARow() {
    assertThat(attempt(this::commitToTheLeaf)).isEqualTo("failed");
    assertThat(attempt(() -> {})).isEqualTo("committed");
    assertThat(attempt(this::commitToTheLeaf)).isEqualTo("failed");
    assertThat(attempt(() -> {})).isEqualTo("committed");
  }

  @Test
  void aCallSpeculatesAgainAfterASectionUnderTheRealLock() {
    assertThat(attempt(this::commitToTheLeaf)).isEqualTo("failed");
    assertThat(attempt(this::holdTheLock)).isEqualTo("failed");
    assertThat(attempt(() -> {})).isEqualTo("locked");
    assertThat(attempt(() -> {})).isEqualTo("committed");
  }

  private String attempt(Runnable meanwhile) {
    section.acquire();
    Visit visit = section.open(leaf);
    meanwhile.run();
    boolean committed = section.commit(visit);
    boolean locked = lock.isLocked();
    section.release();
    return !committed ? "failed" : locked ? "locked" : "committed";
  }

  private void commitToTheLeaf() {
    leaf.beginChange();
    leaf.endChange();
  }

  private void holdTheLock() {
    lock.take();
    lock.giveUp();
  }
}
