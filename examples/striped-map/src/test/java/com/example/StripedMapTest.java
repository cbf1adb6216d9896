package com.example;

import org.junit.jupiter.api.Test;
import org.moveright.check.ClassCheck;

class StripedMapTest {
  @Test
  void noRaceGivesAWrongResult() {
    ClassCheck.of(StripedMap.class).schedules(20_000).assertCorrect();
  }
}
