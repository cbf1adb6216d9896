package org.moveright.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveright.check.MethodCall.call;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.moveright.check.ClassCheck;
import org.moveright.check.MethodCall;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.contract.Contracts;
import org.moveright.check.contract.Seen;
import org.moveright.check.contract.Traits;
import org.moveright.check.maps.BlinkingKey;
import org.moveright.check.subject.Maker;
import org.moveright.history.Breach;
import org.moveright.history.Ending;

class ScriptJudgeTest {
  private static ScriptRun runOf(Race race) {
    return runOf(BlinkingKey.AtTheHead::new, Options.UNLIMITED, race);
  }

  private static ScriptRun runOf(ClassCheck.Factory factory, int capacity, Race race) {
    Traits traits = new Traits();
    traits.capacity = capacity;
    Contract contract = Contracts.of(new Options(Maker.ByLambda.of(factory)), traits);
    ScriptRun run = new ScriptRun(Script.bare(race, contract));
    run.perform(run.script.before());
    return run;
  }

  private static Seen seen(List<?> items) {
    return Seen.byIteratorOf(items);
  }

  private static void whole(ScriptRun run, int row, int index, Object result) {
    run.begin(row, index);
    run.end(row, index, result);
  }

  private static Optional<Breach> judge(ScriptRun run) {
    return new ScriptJudge(run.script).breachIn(run);
  }

  private static Optional<Breach> getsDuringAPut(Long first, Long second) {
    ScriptRun run =
        runOf(Race.after().thread(call("put", 5, 1)).thread(call("get", 5), call("get", 5)));
    run.begin(0, 0);
    whole(run, 1, 0, first);
    whole(run, 1, 1, second);
    run.end(0, 0, null);
    return judge(run);
  }

  @Test
  void aPutTakesEffectAtAnyOnePointOfItsCall() {
    assertThat(getsDuringAPut(null, null)).isEmpty();
    assertThat(getsDuringAPut(null, 1L)).isEmpty();
    assertThat(getsDuringAPut(1L, 1L)).isEmpty();

    assertThat(getsDuringAPut(1L, null).orElseThrow().reason())
        .contains(
            "  After put(5, 1), then get(5), get(5) would return 1, not null.",
            "  Going first, get(5) would return null, not 1.");
  }

  @Test
  void aCallCannotComeBeforeOneThatHadReturned() {
    ScriptRun run = runOf(Race.after().thread(call("put", 5, 1)).thread(call("get", 5)));
    whole(run, 0, 0, null);
    whole(run, 1, 0, null);

    assertThat(judge(run).orElseThrow().property()).isEqualTo("linearizable");
  }

  @Test
  void aKeyThatNoThreadChangesMustBeSeen() {
    ScriptRun run =
        runOf(Race.after(call("put", 7, 7)).thread(call("put", 5, 1)).thread(call("get", 7)));
    run.begin(0, 0);
    whole(run, 1, 0, null);
    run.end(0, 0, null);

    assertThat(judge(run).orElseThrow().culprit().call()).hasToString("get(7)");
  }

  @Test
  void anExceptionIsBlamedBeforeTheHangThatItCauses() {
    ScriptRun run = runOf(Race.after().thread(call("put", 5, 1)).thread(call("get", 5)));
    run.begin(1, 0);
    assertThat(judge(run).orElseThrow().property()).isEqualTo("no-hang");

    whole(run, 0, 0, new NullPointerException());
    assertThat(judge(run).orElseThrow().property()).isEqualTo("no-exception");
  }

  private static List<String> scanThatSees(long... keys) {
    ScriptRun run =
        runOf(
            Race.after(call("put", 1, 1), call("put", 3, 3))
                .thread(call("put", 2, 2))
                .thread(call("scan", 0, 9)));
    run.begin(0, 0);
    whole(run, 1, 0, seen(LongStream.of(keys).mapToObj(key -> Map.entry(key, key)).toList()));
    run.end(0, 0, null);
    return judge(run).map(Breach::reason).orElse(List.of());
  }

  @Test
  void aScanIsHeldOnlyToTheKeysThatStayAndToTheirOrder() {
    assertThat(scanThatSees(1, 3)).isEmpty();
    assertThat(scanThatSees(1, 2, 3)).isEmpty();

    assertThat(scanThatSees(1, 2)).singleElement().asString().contains("missed key 3");
    assertThat(scanThatSees(1, 1, 3)).singleElement().asString().contains("key 1 after key 1");
    assertThat(scanThatSees(1, 3, 4)).singleElement().asString().contains("4=4");
  }

  @Test
  void aScanMayNotPairARacedKeyWithAnothersValue() {
    ScriptRun run =
        runOf(
            Race.after().thread(call("put", 1, 10), call("put", 2, 20)).thread(call("scan", 0, 9)));
    run.begin(1, 0);
    whole(run, 0, 0, null);
    whole(run, 0, 1, null);
    run.end(1, 0, seen(List.of(Map.entry(1L, 20L))));

    assertThat(judge(run).orElseThrow().reason()).singleElement().asString().contains("never had");
  }

  /** A call that lasts throughout the other thread's, and never returns if it has no result. */
  private static Optional<Breach> during(ScriptRun run, Optional<Object> result, Object... others) {
    run.begin(0, 0);
    for (int i = 0; i < others.length; i++) {
      whole(run, 1, i, others[i]);
    }
    result.ifPresent(value -> run.end(0, 0, value));
    return judge(run);
  }

  private static ScriptRun ofAQueue(Race race) {
    return runOf(() -> new LinkedBlockingQueue<>(3), 3, race);
  }

  @Test
  void aTakeMayWaitOnlyIfTheQueueEndsEmpty() {
    Race taking = Race.after().thread(call("take"));

    assertThat(
            during(
                ofAQueue(taking.thread(call("offer", 1), call("poll"))),
                Optional.empty(),
                true,
                1L))
        .isEmpty();
    assertThat(
            during(ofAQueue(taking.thread(call("offer", 1))), Optional.empty(), true)
                .orElseThrow()
                .reason())
        .contains("  After offer(1), take() would return 1, but it never returned.");
  }

  @Test
  void aSizeInARaceNeedOnlyNotBeNegative() {
    Race race = Race.after().thread(call("size")).thread(call("offer", 1));

    assertThat(during(ofAQueue(race), Optional.of(7L), true)).isEmpty();
    assertThat(during(ofAQueue(race), Optional.of(-1L), true)).isPresent();
  }

  private static Optional<Breach> iteratorThatGives(Long... elements) {
    Race race =
        Race.after(call("offer", 1), call("offer", 2))
            .thread(call("iterator"))
            .thread(call("poll"), call("offer", 3));
    return during(ofAQueue(race), Optional.of(seen(List.of(elements))), 1L, true);
  }

  @Test
  void aQueuesIteratorGivesOnceWhatStays() {
    assertThat(iteratorThatGives(2L)).isEmpty();
    assertThat(iteratorThatGives(1L, 2L, 3L)).isEmpty();

    assertThat(iteratorThatGives(1L, 3L).orElseThrow().reason())
        .singleElement()
        .asString()
        .contains("missed 2");
    assertThat(iteratorThatGives(2L, 2L)).isPresent();
    assertThat(iteratorThatGives(2L, 4L)).isPresent();
  }

  @Test
  void anElementThatIsDrainedCannotAlsoBePolled() {
    Race race =
        Race.after(call("offer", 1), call("offer", 2))
            .thread(call("drainTo(...)"))
            .thread(call("poll"));

    assertThat(during(ofAQueue(race), Optional.of(seen(List.of(2L))), 1L)).isEmpty();
    assertThat(during(ofAQueue(race), Optional.of(seen(List.of(1L, 2L))), 1L)).isPresent();
  }

  @Test
  void aHandoffNeedsBothItsCalls() {
    Race race = Race.after().thread(call("take")).thread(call("offer", 1));
    Supplier<ScriptRun> run = () -> runOf(SynchronousQueue::new, 0, race);

    assertThat(during(run.get(), Optional.of(1L), true)).isEmpty();
    assertThat(during(run.get(), Optional.empty(), false)).isEmpty();
    assertThat(during(run.get(), Optional.of(1L), false)).isPresent();
    assertThat(during(run.get(), Optional.empty(), true)).isPresent();
  }

  private static ScriptRun ofAMap(int capacity, MethodCall first, MethodCall... others) {
    Race race = Race.after(call("put", 1, 1), call("put", 2, 2)).thread(first).thread(others);
    return runOf(ConcurrentHashMap::new, capacity, race);
  }

  @Test
  void aClearMayMissOnlyAKeyThatIsUpdatedMeanwhile() {
    Supplier<ScriptRun> run =
        () ->
            ofAMap(
                Options.UNLIMITED,
                call("clear"),
                call("put", 1, 5),
                call("get", 1),
                call("get", 2));
    Race later =
        Race.after(call("put", 2, 2))
            .thread(call("clear"), call("get", 2))
            .thread(call("put", 1, 5));
    ScriptRun missed = runOf(ConcurrentHashMap::new, Options.UNLIMITED, later);
    during(missed, Optional.of(Ending.NOTHING), (Object) null);
    whole(missed, 0, 1, 2L);

    assertThat(during(run.get(), Optional.of(Ending.NOTHING), 1L, 5L, null)).isEmpty();
    assertThat(during(run.get(), Optional.of(Ending.NOTHING), null, null, 2L)).isEmpty();
    assertThat(judge(missed)).isPresent();
  }

  private static Optional<Breach> valuesThatAre(Long... values) {
    ScriptRun run = ofAMap(Options.UNLIMITED, call("values().iterator()"), call("put", 1, 5));
    return during(run, Optional.of(seen(List.of(values))), 1L);
  }

  @Test
  void theValuesHaveOneForEachKeyThatStays() {
    assertThat(valuesThatAre(1L, 2L)).isEmpty();
    assertThat(valuesThatAre(2L, 5L)).isEmpty();

    assertThat(valuesThatAre(2L)).isPresent();
    assertThat(valuesThatAre(1L, 5L)).isPresent();
    assertThat(valuesThatAre(2L, 2L, 5L)).isPresent();
  }

  @Test
  void containsValueMustFindWhatStaysAndNothingThatNeverCame() {
    Function<Integer, ScriptRun> run =
        value -> ofAMap(Options.UNLIMITED, call("containsValue", value), call("put", 1, 5));

    assertThat(during(run.apply(5), Optional.of(false), 1L)).isEmpty();
    assertThat(during(run.apply(2), Optional.of(false), 1L)).isPresent();
    assertThat(during(run.apply(9), Optional.of(true), 1L)).isPresent();
  }

  @Test
  void aCacheMayForgetOnlyBeyondItsCapacityAndNeverBringsAKeyBack() {
    Function<Integer, ScriptRun> run =
        capacity ->
            ofAMap(
                capacity,
                call("containsKey", 2),
                call("put", 3, 3),
                call("get", 1),
                call("get", 1));

    assertThat(during(run.apply(2), Optional.of(true), null, 1L, null)).isEmpty();
    assertThat(during(run.apply(3), Optional.of(true), null, 1L, null)).isPresent();
    assertThat(during(run.apply(2), Optional.of(true), null, null, 1L)).isPresent();
  }
}
