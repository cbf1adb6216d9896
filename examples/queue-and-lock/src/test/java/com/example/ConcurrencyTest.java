package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.moveright.check.ClassCheck;
import org.moveright.check.Kind;

class ConcurrencyTest {
  @Test
  void theQueueServesOneProducerAndOneConsumer() {
    ClassCheck.of(() -> new RingQueue<>(2))
        .capacity(2)
        .producers(1)
        .consumers(1)
        .skip("isEmpty") // It stands on size, which is only an estimate in a race.
        .schedules(10_000)
        .assertCorrect();
  }

  @Test
  void theLockLetsOneThreadInAndLeavesNoneAsleep() {
    ClassCheck.of(QueuedLock.class).as(Kind.LOCK).schedules(20_000).assertCorrect();
  }

  @Test
  void theWrongLockLosesAWakeUp() {
    ClassCheck check = ClassCheck.of(SleepyLock.class).as(Kind.LOCK).schedules(20_000);

    String story = assertThrows(AssertionError.class, check::assertCorrect).getMessage();
    assertTrue(story.contains("lock() never returned"), story);
  }
}
