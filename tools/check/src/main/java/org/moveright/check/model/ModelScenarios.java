package org.moveright.check.model;

import static org.moveright.check.generate.RestructuringSurvey.MOST_KEYS;
import static org.moveright.check.generate.RestructuringSurvey.SOME_KEYS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Judge;
import org.moveright.check.contract.Op;
import org.moveright.check.generate.Batch;
import org.moveright.check.generate.Batch.Style;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.generate.Shapes;
import org.moveright.check.generate.Trigger;
import org.moveright.check.run.Script;
import org.moveright.check.run.ScriptJudge;
import org.moveright.history.Ending;
import org.moveright.history.Model;

/** The scenarios of a class of which only the methods are known. */
final class ModelScenarios implements Scenarios {
  static final int FEW_REPEATS = 4;

  private static final int MOST_STATES = 10;
  private static final int FIRST_STATES = 4;
  private static final int STATES_TRIED = 40;

  /** With more operations than this, races of three calls are only sampled. */
  private static final int FEW_OPERATIONS = 7;

  private static final int MOST_WAKERS = 3;
  private static final int MOST_CALLS = 100;
  private static final int SWEEP = 24;

  private final ModelContract contract;
  private final List<MethodOp> racing;

  ModelScenarios(ModelContract contract) {
    this.contract = contract;
    racing = contract.methodOps().stream().filter(contract::races).toList();
  }

  private static MethodCall with(MethodOp op, long number) {
    return op.call(Arguments.of(op.parameters(), i -> number));
  }

  /** All its arguments are alike, or each differs from the last. The first is the most ordinary. */
  private static List<MethodCall> fewCalls(MethodOp op) {
    return Stream.of(
            with(op, 1),
            op.call(Arguments.of(op.parameters(), i -> Arguments.FEW.get(i % 2))),
            op.call(Arguments.of(op.parameters(), i -> Arguments.FEW.get((i + 1) % 2))),
            op.call(Arguments.of(op.parameters(), i -> i == 0 ? 0 : 1)),
            op.call(Arguments.of(op.parameters(), i -> i == 1 ? 0 : 1)))
        .distinct()
        .toList();
  }

  private MethodCall anyCall(Chance chance, List<MethodOp> ops) {
    MethodOp op = chance.any(ops);
    return op.call(
        Arguments.of(
            op.parameters(),
            i ->
                op.parameters().get(i).isEnum()
                    ? chance.below(MOST_CALLS)
                    : chance.any(Arguments.FEW)));
  }

  /** Some operations are favoured, so that the object gets far from where it began. */
  List<MethodCall> anyCalls(Chance chance, int count) {
    List<MethodOp> all = contract.methodOps();
    List<MethodOp> favoured = List.of(chance.any(all), chance.any(all));
    return Stream.generate(() -> anyCall(chance, chance.oneIn(2) ? all : favoured))
        .limit(count)
        .toList();
  }

  /** Calls an operation with ever new arguments, if it takes any that have many values. */
  static List<MethodCall> repeated(MethodOp op, int count) {
    boolean takesMany = op.parameters().stream().anyMatch(Arguments::hasMany);
    return LongStream.rangeClosed(1, op.sleeps() ? Math.min(count, FEW_REPEATS) : count)
        .mapToObj(number -> with(op, takesMany ? number : 1))
        .toList();
  }

  /** Returns such calls, up to where the model throws or waits. */
  private List<MethodCall> growth(MethodOp op, int count) {
    List<MethodCall> calls = repeated(op, count);
    Script script = Script.bare(Race.after().thread(calls), contract);
    Judge judge = contract.judgeOf(script);
    int length = 0;
    while (length < calls.size()) {
      Object result = judge.expected(script.rows[0][length++]);
      if (result instanceof Ending && !result.equals(Ending.NOTHING)) {
        // One that waits shows where the object is full. One that throws may be out of range.
        return calls.subList(0, result.equals(Ending.WAITS) ? length : length - 1);
      }
    }
    return calls;
  }

  @Override
  public Stream<List<MethodCall>> sequences() {
    List<MethodOp> ops = contract.methodOps();
    Stream<List<MethodCall>> pairs =
        ops.stream()
            .flatMap(
                first ->
                    ops.stream().map(second -> Trigger.join(fewCalls(first), fewCalls(second))));
    return Stream.concat(
        pairs, ops.stream().filter(contract::has).map(op -> growth(op, SOME_KEYS)));
  }

  @Override
  public List<MethodCall> randomSequence(Chance chance) {
    return anyCalls(chance, chance.upTo(MOST_CALLS));
  }

  @Override
  public List<MethodCall> typical() {
    return ScriptJudge.withoutWaits(
        contract.methodOps().stream().flatMap(op -> fewCalls(op).stream()).toList(), contract);
  }

  /** Returns ways to begin that later calls can tell apart, the shortest first. */
  private List<List<MethodCall>> starts() {
    List<List<MethodCall>> tried = new ArrayList<>(List.of(List.of()));
    racing.forEach(op -> tried.add(with(op, 1).list()));
    racing.forEach(
        op ->
            tried.add(
                fewCalls(op).size() > 1 ? fewCalls(op) : Collections.nCopies(2, with(op, 1))));
    Chance chance = new Chance(1);
    IntStream.range(0, STATES_TRIED).forEach(i -> tried.add(anyCalls(chance, 2 + i / 8)));
    Map<List<@Nullable Object>, List<MethodCall>> distinct = new LinkedHashMap<>();
    for (int i = 0; i < tried.size() && distinct.size() < MOST_STATES; i++) {
      List<MethodCall> start = ScriptJudge.withoutWaits(tried.get(i), contract);
      distinct.putIfAbsent(resultsAfter(start), start);
    }
    return List.copyOf(distinct.values());
  }

  private List<@Nullable Object> resultsAfter(List<MethodCall> start) {
    // Each call is tried straight after the start, since one may undo what another would show.
    List<@Nullable Object> results = new ArrayList<>();
    Replays replays = new Replays(contract);
    Replays.State state = new Replays.State();
    for (MethodCall call : start) {
      state = replays.apply(state, contract.bind(call, 0)).state();
    }
    for (MethodOp op : contract.methodOps()) {
      for (long number : Arguments.FEW) {
        BoundCall call = contract.bind(with(op, number), 0);
        Model.Step<Replays.State> step = replays.apply(state, call);
        results.add(step.result());
        results.add(replays.apply(step.state(), call).result());
      }
    }
    return results;
  }

  private Supplier<List<Race>> shaped(
      Supplier<List<List<MethodCall>>> starts, List<MethodCall> calls, String... shapes) {
    return Batch.once(
        () ->
            contract.fitted(
                Stream.of(shapes)
                    .flatMap(
                        shape ->
                            starts.get().stream()
                                .flatMap(
                                    start ->
                                        Shapes.of(calls, shape).stream()
                                            .map(threads -> new Race(start, threads))))
                    .toList()));
  }

  @Override
  public List<Batch> small(Chance chance) {
    List<List<MethodCall>> starts = starts();
    List<List<MethodCall>> first = starts.subList(0, Math.min(FIRST_STATES, starts.size()));
    List<MethodCall> plain = racing.stream().map(op -> with(op, 1)).toList();
    List<MethodCall> varied = racing.stream().flatMap(op -> fewCalls(op).stream()).toList();
    List<MethodCall> some = racing.stream().flatMap(op -> fewCalls(op).stream().limit(3)).toList();
    boolean few = racing.size() <= FEW_OPERATIONS;
    Supplier<List<Race>> pairs = shaped(() -> starts, plain, "1|1");
    Supplier<List<Race>> variedPairs = shaped(() -> first, few ? varied : some, "1|1");
    List<MethodCall> ofThree = some.size() <= FEW_OPERATIONS ? some : plain;
    Supplier<List<Race>> three = shaped(() -> first, few ? ofThree : List.of(), "1|2", "1|1|1");
    Supplier<List<Race>> four =
        shaped(() -> first, racing.size() <= 4 ? plain : List.of(), "1|3", "2|2", "1|1|2");
    // A wake-up is lost, or goes to the wrong thread, only if several wait.
    List<MethodOp> waiting = racing.stream().filter(Op::mayWait).toList();
    List<MethodCall> wakers =
        Stream.concat(waiting.stream(), racing.stream().filter(op -> !contract.isLoose(op)))
            .distinct()
            .limit(waiting.size() == 2 ? 2 : waiting.isEmpty() ? 0 : MOST_WAKERS)
            .map(op -> with(op, 1))
            .toList();
    Supplier<List<Race>> crowds = shaped(() -> first, wakers, "1|1|2");
    Supplier<List<Race>> larger = shaped(() -> first, wakers, "1|1|1|1", "1|1|3");
    return List.of(
        Batch.of(crowds, 0, Style.CHOSEN, 8).asRequired(),
        new Batch(List.of(crowds, larger), 1, Style.CHOSEN, 8, 0),
        Batch.of(pairs, 1, Style.CHOSEN, 24).asRequired(),
        Batch.of(pairs, 2, Style.LISTED, 16),
        Batch.of(pairs, 3, Style.LISTED, 2),
        Batch.of(variedPairs, 1, Style.CHOSEN, 20),
        Batch.of(variedPairs, 2, Style.LISTED, 6),
        Batch.of(three, 1, Style.CHOSEN, 16),
        Batch.of(three, 2, Style.LISTED, 6),
        Batch.of(four, 1, Style.LISTED, 4),
        Batch.of(four, 2, Style.LISTED, 4),
        Batch.byChance(() -> byChance(chance, chance.any(starts), racing), few ? 6 : 16));
  }

  private Race byChance(Chance chance, List<MethodCall> before, List<MethodOp> ops) {
    List<MethodOp> chosen =
        Stream.generate(() -> chance.any(ops)).limit(2 + chance.below(3)).toList();
    return contract.fit(new Race(before, Shapes.any(chance, 3, () -> anyCall(chance, chosen))));
  }

  @Override
  public List<Trigger> triggers(RestructuringSurvey survey, boolean large) {
    List<MethodOp> ops = racing.stream().filter(op -> !contract.isLoose(op)).toList();
    ops.forEach(op -> survey.record(List.of(), growth(op, large ? MOST_KEYS : SOME_KEYS)));
    List<Trigger> triggers = new ArrayList<>(survey.select());
    // What has grown may shrink again under another operation.
    for (MethodOp grows : ops) {
      if (!large
          && triggers.stream()
              .anyMatch(
                  trigger -> trigger.major() && grows.equals(contract.opOf(trigger.call())))) {
        List<MethodCall> filling = ScriptJudge.withoutWaits(growth(grows, SOME_KEYS), contract);
        for (MethodOp other : ops) {
          if (!other.equals(grows) && !other.sleeps()) {
            survey.record(
                filling,
                LongStream.rangeClosed(1, filling.size()).mapToObj(n -> with(other, n)).toList());
          }
        }
      }
    }
    triggers.addAll(survey.select());
    return triggers;
  }

  @Override
  public List<Batch> aimedAt(Trigger trigger, RestructuringSurvey survey, Chance chance) {
    long count =
        trigger.before().stream()
            .filter(call -> call.method().equals(trigger.call().method()))
            .count();
    Race alone = Race.after(trigger.before()).thread(trigger.call());
    Function<long[], Supplier<List<Race>>> against =
        numbers ->
            Batch.once(
                () ->
                    contract.fitted(
                        LongStream.of(numbers)
                            .filter(number -> number > 0 && number <= count + 2)
                            .boxed()
                            .flatMap(
                                number ->
                                    racing.stream()
                                        .map(
                                            op -> alone.thread(with(op, op.sleeps() ? 1 : number))))
                            .toList()));
    Supplier<List<Race>> near = against.apply(new long[] {1, count, count + 1, count + 2});
    Supplier<List<Race>> others =
        against.apply(
            LongStream.range(0, SWEEP).map(i -> 2 + i * Math.max(1, count / SWEEP)).toArray());
    return List.of(
        Batch.of(near, 1, Style.LISTED, 5).asRequired(),
        Batch.of(near, 2, Style.LISTED, 4),
        Batch.of(others, 1, Style.LISTED, 3),
        Batch.of(others, 2, Style.LISTED, 2),
        Batch.byChance(() -> byChance(chance, trigger.before(), racing), 0.5));
  }

  @Override
  public Race forStress(Chance chance) {
    List<MethodOp> calm = racing.stream().filter(op -> !op.mayWait()).toList();
    if (calm.isEmpty()) {
      return Race.after();
    }
    MethodOp grows = chance.any(calm);
    List<MethodCall> before =
        chance.oneIn(2)
            ? growth(grows, chance.upTo(MOST_CALLS) - 1)
            : Stream.generate(() -> anyCall(chance, calm)).limit(chance.below(6)).toList();
    return byChance(chance, before, calm);
  }
}
