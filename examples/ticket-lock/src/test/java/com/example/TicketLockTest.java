package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.moveright.conform.Conformance;

class TicketLockTest {
  private static Conformance of(Class<?> lock) {
    return Conformance.of(lock, Path.of("spec/TicketLock.tla"))
        .threads("unlock(lock()); unlock(lock())", "unlock(lock())", "unlock(lock())");
  }

  @Test
  void theLockFollowsItsSpec() {
    of(TicketLock.class).assertConforms();
  }

  @Test
  void aTicketThatIsTakenInTwoAccessesIsRejected() {
    String story =
        assertThrows(AssertionError.class, of(RacyTicketLock.class)::assertConforms).getMessage();

    assertTrue(story.contains("Take (RacyTicketLock.java:10) makes several shared accesses"), story);
  }
}
