package org.moveright.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The map starts with 1=a and 2=b, and each scan lasts from 10 to 20. */
class WeakConsistencyTest {
  private static Event<Invocation> call(
      int start, int end, Object result, String method, Object... arguments) {
    return new Event<>(start, Invocation.of(method, arguments), start, end, result);
  }

  /** Returns what is wrong with a scan that gave key 2 this value, or none. */
  private static List<String> scanThatGives(String value, List<Event<Invocation>> others) {
    List<Map.Entry<Long, String>> seen = new ArrayList<>(List.of(Map.entry(1L, "a")));
    if (value != null) {
      seen.add(Map.entry(2L, value));
    }
    List<Event<Invocation>> events = new ArrayList<>(others);
    events.add(call(10, 20, seen, "scan", 0L, 9L));
    return MapJudge.breachIn(
            new History<>(events),
            MapModel.INSTANCE,
            new TreeMap<>(Map.of(1L, "a", 2L, "b")),
            any -> true)
        .map(Breach::reason)
        .orElse(List.of());
  }

  @Test
  void aKeyThatIsOnlyOverwrittenMustBeSeen() {
    List<Event<Invocation>> put = List.of(call(11, 12, "b", "put", 2L, "c"));

    assertThat(scanThatGives("b", put)).isEmpty();
    assertThat(scanThatGives("c", put)).isEmpty();
    assertThat(scanThatGives(null, put))
        .containsExactly("It missed key 2, which was present throughout.");
  }

  @Test
  void aKeyThatGoesAndComesBackMayBeMissed() {
    assertThat(
            scanThatGives(
                null, List.of(call(11, 12, "b", "remove", 2L), call(13, 14, null, "put", 2L, "c"))))
        .isEmpty();
  }

  @Test
  void theValueOfAnUpdateThatFailedOrCameLaterMustNotBeSeen() {
    assertThat(scanThatGives("c", List.of(call(11, 12, "b", "putIfAbsent", 2L, "c")))).isNotEmpty();
    assertThat(scanThatGives("c", List.of(call(21, 22, "b", "put", 2L, "c")))).isNotEmpty();
  }

  @Test
  void aScanMayNotUndoWhatAnEarlierOneSaw() {
    Event<Invocation> put = call(1, 30, "b", "put", 2L, "c");
    Event<Invocation> earlier = call(2, 3, Map.entry(2L, "c"), "ceiling", 2L);

    assertThat(scanThatGives("c", List.of(put, earlier))).isEmpty();
    assertThat(scanThatGives("b", List.of(put, earlier))).isNotEmpty();
  }

  @Test
  void otherCallsMayShowThatAnOverlappingUpdateTookEffectOutsideTheScan() {
    Event<Invocation> put = call(1, 30, "b", "put", 2L, "c");

    assertThat(scanThatGives("c", List.of(put, call(21, 22, "b", "get", 2L)))).isNotEmpty();
    assertThat(scanThatGives("b", List.of(put, call(2, 3, "c", "get", 2L)))).isNotEmpty();
    assertThat(scanThatGives("b", List.of(put, call(11, 12, "c", "get", 2L)))).isEmpty();
  }
}
