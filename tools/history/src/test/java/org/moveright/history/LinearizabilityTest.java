package org.moveright.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LinearizabilityTest {
  /** A queue has no parts, so it is judged as a whole. */
  private static final Model<List<Object>> QUEUE =
      (state, call) -> {
        List<Object> next = new ArrayList<>(state);
        if (call.method().equals("offer")) {
          return new Model.Step<>(next.add(call.arguments().get(0)), next);
        }
        return new Model.Step<>(next.isEmpty() ? null : next.remove(0), next);
      };

  private static Event<Invocation> offer(int thread, int item, int start, int end) {
    return new Event<>(thread, Invocation.of("offer", item), start, end, true);
  }

  private static Event<Invocation> poll(int thread, Integer item, int start, int end) {
    return new Event<>(thread, Invocation.of("poll"), start, end, item);
  }

  private static Optional<Breach> judge(List<Event<Invocation>> events) {
    return Linearizability.breachIn(new History<>(events), QUEUE, List.of());
  }

  @Test
  void offersThatOverlapMayComeOutInEitherOrder() {
    assertThat(judge(List.of(offer(0, 1, 0, 2), offer(1, 2, 1, 3), poll(0, 2, 4, 5)))).isEmpty();
    assertThat(judge(List.of(offer(0, 1, 0, 2), offer(1, 2, 1, 3), poll(0, 1, 4, 5)))).isEmpty();
  }

  @Test
  void aBreachSaysWhereEachOrderFails() {
    Breach breach =
        judge(List.of(offer(0, 1, 0, 1), offer(1, 2, 2, 3), poll(0, 2, 4, 5))).orElseThrow();

    assertThat(breach.summary()).isEqualTo("poll() returned 2");
    assertThat(breach.reason())
        .contains("  After offer(1), then offer(2), poll() would return 1, not 2.");
  }

  @Test
  void aCallThatNeverReturnedMayTakeEffectOnceOrNotAtAll() {
    Event<Invocation> pending = offer(0, 1, 2, Event.NEVER);

    assertThat(judge(List.of(pending, poll(1, null, 3, 4), poll(1, 1, 5, 6)))).isEmpty();
    assertThat(judge(List.of(pending, poll(1, null, 3, 4)))).isEmpty();
    assertThat(judge(List.of(pending, poll(1, 1, 3, 4), poll(1, 1, 5, 6)))).isPresent();
    assertThat(judge(List.of(poll(1, 1, 0, 1), pending))).isPresent();
  }

  @Test
  void aCallOnTheWholeObjectIsJudgedWithAllItsParts() {
    Event<Invocation> put = new Event<>(0, Invocation.of("put", 1L, "a"), 0, 1, null);
    Event<Invocation> size = new Event<>(1, Invocation.of("size"), 2, 3, 0L);

    assertThat(
            Linearizability.breachIn(
                new History<>(List.of(put, size)), MapModel.INSTANCE, new TreeMap<>()))
        .isPresent();
  }

  @Test
  void theSearchAndThePartitionAgreeWithTryingEveryOrder() {
    Random random = new Random(1);
    int linearizable = 0;
    for (int i = 0; i < 3_000; i++) {
      History<Invocation> history = new History<>(randomCalls(random));
      boolean due = someOrderFits(history.events(), new TreeMap<>());
      linearizable += due ? 1 : 0;
      assertThat(Linearizability.breachIn(history, MapModel.INSTANCE, new TreeMap<>()).isEmpty())
          .as("%s", history)
          .isEqualTo(due);
      assertThat(
              MapJudge.breachIn(history, MapModel.INSTANCE, new TreeMap<>(), any -> true).isEmpty())
          .as("by key: %s", history)
          .isEqualTo(due);
    }
    assertThat(linearizable).isBetween(300, 2_700);
  }

  private static List<Event<Invocation>> randomCalls(Random random) {
    List<Integer> ticks = new ArrayList<>(List.of(0, 0, 0, 0, 1, 1, 1, 1, 2, 2));
    Collections.shuffle(ticks, random);
    Map<Integer, Integer> begun = new HashMap<>();
    List<Event<Invocation>> events = new ArrayList<>();
    for (int time = 0; time < ticks.size(); time++) {
      Integer start = begun.remove(ticks.get(time));
      if (start == null) {
        begun.put(ticks.get(time), time);
        continue;
      }
      long key = random.nextInt(2);
      Invocation call =
          List.of(
                  Invocation.of("put", key, "a"),
                  Invocation.of("get", key),
                  Invocation.of("remove", key))
              .get(random.nextInt(3));
      events.add(
          new Event<>(ticks.get(time), call, start, time, random.nextInt(3) == 0 ? "a" : null));
    }
    return events;
  }

  private static boolean someOrderFits(
      List<Event<Invocation>> left, NavigableMap<Long, Object> map) {
    for (Event<Invocation> first : left) {
      NavigableMap<Long, Object> next = new TreeMap<>(map);
      if (left.stream().noneMatch(other -> other.precedes(first))
          && Objects.equals(MapModel.INSTANCE.perform(first.call(), next), first.result())
          && someOrderFits(left.stream().filter(other -> !other.equals(first)).toList(), next)) {
        return true;
      }
    }
    return left.isEmpty();
  }
}
