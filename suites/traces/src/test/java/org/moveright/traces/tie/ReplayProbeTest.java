package org.moveright.traces.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveright.tla.value.Value.Atom.NIL;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.moveright.conform.run.TraceEvent;
import org.moveright.history.Invocation;
import org.moveright.tla.value.Value;

class ReplayProbeTest {
  private static final TraceEvent PUT =
      event("t1", "Call", SpecCalls.toSpec(Invocation.of("put", 1L, "a")));
  private static final TraceEvent PUT_RETURNS = event("t1", "Return", NIL);
  private static final TraceEvent GET =
      event("t2", "Call", SpecCalls.toSpec(Invocation.of("get", 1L)));
  private static final TraceEvent GET_MISSES = event("t2", "Return", NIL);

  private static TraceEvent event(String thread, String action, Value got) {
    return new TraceEvent(
        thread, action, TraceEvent.Mode.STEP, "", false, false, UNSET, got, List.of(), "");
  }

  @Test
  void aGetMayMissAPutThatItOverlapsButNotOneThatHasReturned() {
    Map<Long, String> after = Map.of(1L, "a");

    assertThat(
            ReplayProbe.isExplained(
                ReplayProbe.callsOf(List.of(PUT, GET, PUT_RETURNS, GET_MISSES)),
                new TreeMap<>(),
                after))
        .isTrue();
    assertThat(
            ReplayProbe.isExplained(
                ReplayProbe.callsOf(List.of(PUT, PUT_RETURNS, GET, GET_MISSES)),
                new TreeMap<>(),
                after))
        .isFalse();
  }

  @Test
  void aLostPutIsWrongThoughItsResultIsRight() {
    assertThat(
            ReplayProbe.isExplained(
                ReplayProbe.callsOf(List.of(PUT, PUT_RETURNS)), new TreeMap<>(), Map.of()))
        .isFalse();
  }
}
