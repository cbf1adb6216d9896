package org.moveright.traces.tie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.moveright.harness.Finding;
import org.moveright.tla.value.Value;

class FenceComparisonTest {
  private static final Value RELEASE =
      Value.record(Map.of("kind", Value.string("store"), "mode", Value.string("release")));
  private static final Map<String, List<String>> RIGHT = Map.of("unlock", List.of("release store"));
  private static final Map<String, List<String>> WEAK = Map.of("unlock", List.of("opaque store"));

  private static Finding compare(Map<String, List<String>> one, Map<String, List<String>> other) {
    return FenceComparison.compare(
        List.of(List.of(Value.string("unlock"), Value.tuple(RELEASE))),
        Map.of("One.java", one, "Other.java", other));
  }

  @Test
  void aMethodMayBeInAnyOfTheFiles() {
    assertThat(compare(RIGHT, Map.of())).isInstanceOf(Finding.Holds.class);
    assertThat(compare(Map.of(), RIGHT)).isInstanceOf(Finding.Holds.class);
  }

  @Test
  void aWeakerOrMissingMethodIsAViolation() {
    assertThat(compare(Map.of(), WEAK)).isInstanceOf(Finding.Violated.class);
    assertThat(compare(Map.of(), Map.of())).isInstanceOf(Finding.Violated.class);
  }

  @Test
  void aNamesakeInAnotherFileDoesNotStandInForAMethod() {
    assertThat(compare(RIGHT, WEAK)).isInstanceOf(Finding.Inconclusive.class);
  }
}
