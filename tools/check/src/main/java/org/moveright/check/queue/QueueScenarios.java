package org.moveright.check.queue;

import static java.util.Objects.requireNonNull;
import static org.moveright.check.generate.RestructuringSurvey.MOST_KEYS;
import static org.moveright.check.generate.RestructuringSurvey.SOME_KEYS;
import static org.moveright.check.queue.QueueContract.IS_EMPTY;
import static org.moveright.check.queue.QueueContract.OFFER;
import static org.moveright.check.queue.QueueContract.PEEK;
import static org.moveright.check.queue.QueueContract.POLL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.moveright.check.Kind;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.contract.Op;
import org.moveright.check.generate.Batch;
import org.moveright.check.generate.Batch.Style;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.generate.Shapes;
import org.moveright.check.generate.Trigger;
import org.moveright.check.queue.QueueOp.Effect;
import org.moveright.check.queue.QueueOp.Otherwise;

/**
 * The scenarios of a queue. They begin where it is empty, holds one element or a few, is full, is
 * about to wrap around, or is about to grow.
 */
final class QueueScenarios implements Scenarios {
  private static final int MOST_CALLS = 300;
  private static final int MOST_STRESS_CALLS = 8;

  private final QueueContract contract;
  private final int capacity;
  private final QueueRaces make;

  /** Those that are raced, those of which most races are made, and the two that wait. */
  private final List<QueueOp> all;

  private final List<QueueOp> basic;
  private final List<QueueOp> waiting;

  QueueScenarios(QueueContract contract) {
    this.contract = contract;
    capacity = contract.traits.capacity;
    make = new QueueRaces(contract);
    all = contract.racingOps().stream().map(QueueOp.class::cast).toList();
    basic =
        oneOfEachEffect(
            op ->
                op.otherwise() == Otherwise.SAYS_SO && op.effect().compareTo(Effect.IS_EMPTY) <= 0);
    waiting = oneOfEachEffect(QueueOp::mayWait);
  }

  private List<QueueOp> oneOfEachEffect(Predicate<QueueOp> test) {
    Set<Effect> known = EnumSet.noneOf(Effect.class);
    return all.stream().filter(test).filter(op -> known.add(op.effect())).toList();
  }

  @Override
  public Stream<List<MethodCall>> sequences() {
    List<List<MethodCall>> sequences = new ArrayList<>();
    int most = (int) Math.min(MOST_KEYS, capacity + 1L);
    List<MethodCall> unsorted = Stream.of(5, 2, 7, 1, 3, 6, 4).map(n -> OFFER.call(n)).toList();
    sequences.addAll(List.of(make.offers(OFFER, 1, 1), unsorted, make.offers(OFFER, 1, most)));
    for (int held : List.of(0, 1, 3)) {
      sequences.add(make.churn(held, capacity < most ? 2 * most : most));
    }
    for (Op op : contract.ops()) {
      for (int held : List.of(0, 1, 3, Math.min(most, SOME_KEYS))) {
        for (long element : new long[] {1, 2, 1_000}) {
          MethodCall call =
              op.call(Collections.nCopies(op.form().holes.length(), element * make.gap).toArray());
          sequences.add(Trigger.join(make.filling(0, held), List.of(call, call)));
        }
      }
    }
    return sequences.stream().distinct();
  }

  @Override
  public List<MethodCall> randomSequence(Chance chance) {
    int values = 2 + chance.upTo(MOST_CALLS);
    List<Op> updates = List.of(OFFER, OFFER, POLL);
    List<MethodCall> calls = new ArrayList<>();
    for (int i = 0; i < MOST_CALLS; i++) {
      Op op = chance.any(chance.oneIn(3) ? contract.ops() : updates);
      Object[] elements = new Object[op.form().holes.length()];
      // Nothing says which of two equal elements a stack removes, so its are all different.
      boolean isNew = contract.kind == Kind.STACK && QueueRaces.isAdding(op);
      long first = 1_000 + 2L * i;
      Arrays.setAll(elements, hole -> isNew ? first + hole : 1_000L + chance.below(values));
      calls.add(op.call(elements));
    }
    return calls;
  }

  @Override
  public List<Batch> small(Chance chance) {
    List<List<MethodCall>> starts =
        Stream.concat(make.nearlyEmpty().stream(), make.nearlyFull().stream()).toList();
    List<List<MethodCall>> ends =
        Stream.of(make.filling(0, 0), make.filling(0, 1), make.full()).distinct().toList();
    List<List<MethodCall>> others = starts.stream().filter(start -> !ends.contains(start)).toList();
    Predicate<QueueOp> any = op -> true;
    List<QueueOp> blocking =
        Stream.concat(waiting.stream(), Stream.of(OFFER, POLL).filter(all::contains)).toList();
    List<QueueOp> putAndTake = waiting.subList(0, Math.min(2, waiting.size()));
    List<Supplier<List<Race>>> pairs = List.of(make.shaped(starts, basic, any, "1|1"));
    List<Supplier<List<Race>>> three =
        List.of(
            make.shaped(ends, updatesAnd(PEEK), any, "1|2"),
            make.shaped(ends, basic, any, "1|2", "1|1|1"),
            make.shaped(others, basic, any, "1|2", "1|1|1"));
    List<Supplier<List<Race>>> more =
        List.of(
            make.shaped(ends, updatesAnd(PEEK, IS_EMPTY), any, "1|3", "2|2"),
            make.shaped(ends, updatesAnd(PEEK), any, "1|1|2", "1|4"));
    List<Supplier<List<Race>>> whole =
        List.of(
            Batch.once(this::ofTheWholeInterface), Batch.once(() -> moreOfTheWholeInterface(ends)));
    List<Supplier<List<Race>>> waits =
        List.of(
            make.shaped(ends, blocking, QueueOp::mayWait, "1|1"),
            make.shaped(ends, blocking, QueueOp::mayWait, "1|2", "1|1|1"));
    List<Supplier<List<Race>>> crowds =
        List.of(
            make.shaped(List.of(make.filling(0, 0), make.full()), putAndTake, any, "1|1|2"),
            make.shaped(ends, putAndTake, any, "2|2", "1|1|1|1", "1|1|3"));
    return List.of(
        new Batch(pairs, 1, Style.CHOSEN, 24, 1),
        new Batch(pairs, 2, Style.CHOSEN, 16, 0),
        new Batch(pairs, 3, Style.LISTED, 2, 0),
        new Batch(three, 1, Style.LISTED, 20, 1),
        new Batch(three, 2, Style.LISTED, 10, 0),
        new Batch(three, 3, Style.LISTED, 2, 0),
        new Batch(more, 1, Style.LISTED, 10, 0),
        new Batch(more, 2, Style.LISTED, 5, 0),
        new Batch(whole, 1, Style.LISTED, 10, 1),
        new Batch(whole, 2, Style.LISTED, 3, 0),
        new Batch(waits, 1, Style.LISTED, 12, 1),
        new Batch(waits, 2, Style.LISTED, 4, 0),
        new Batch(crowds, 0, Style.CHOSEN, 8, 1),
        new Batch(crowds, 1, Style.CHOSEN, 8, 0),
        new Batch(crowds, 2, Style.LISTED, 4, 0),
        Batch.byChance(
            () -> byChance(chance, make.filling(chance.below(5), chance.below(8)), 3, true), 4));
  }

  private List<QueueOp> updatesAnd(QueueOp... queries) {
    return basic.stream().filter(op -> op.updates() || List.of(queries).contains(op)).toList();
  }

  /**
   * Each of the other operations meets an offer, a poll and its own like, and must wake a waiter.
   */
  private List<Race> ofTheWholeInterface() {
    List<Race> races = new ArrayList<>();
    for (QueueOp op : all.stream().filter(op -> !basic.contains(op)).toList()) {
      for (QueueOp rival : op.updates() ? List.of(OFFER, POLL, op) : List.of(OFFER, POLL)) {
        make.races(make.filling(0, 1), List.of(List.of(op), List.of(rival)))
            .limit(1)
            .forEach(races::add);
      }
      // An add meets a take that waits, and any other update a put.
      List<MethodCall> start = QueueRaces.isAdding(op) ? make.filling(0, 0) : make.full();
      waiting.stream()
          .filter(
              rival ->
                  op.updates()
                      && QueueRaces.isAdding(rival) != QueueRaces.isAdding(op)
                      && QueueRaces.isJudgeable(op, start))
          .limit(1)
          .flatMap(rival -> make.races(start, List.of(List.of(op), List.of(rival))).limit(1))
          .forEach(races::add);
    }
    return contract.fitted(races);
  }

  /** They meet all the basic ones and all that wait, from each of these starts. */
  private List<Race> moreOfTheWholeInterface(List<List<MethodCall>> starts) {
    List<Race> races = new ArrayList<>();
    for (QueueOp op : all.stream().filter(op -> !basic.contains(op)).toList()) {
      List<List<QueueOp>> rivals =
          new ArrayList<>(List.of(List.of(POLL, OFFER), List.of(OFFER, POLL)));
      Stream.of(basic, waiting, List.of(op))
          .flatMap(List::stream)
          .forEach(one -> rivals.add(List.of(one)));
      for (List<MethodCall> start :
          Stream.concat(starts.stream(), Stream.of(make.filling(0, 3))).toList()) {
        for (List<QueueOp> rival :
            QueueRaces.isJudgeable(op, start) ? rivals : List.<List<QueueOp>>of()) {
          make.races(start, List.of(List.of(op), rival)).forEach(races::add);
        }
      }
    }
    return contract.fitted(races);
  }

  private Race byChance(Chance chance, List<MethodCall> before, int mostEach, boolean mayWait) {
    List<QueueOp> rare =
        all.stream()
            .filter(op -> (mayWait || !op.mayWait()) && QueueRaces.isJudgeable(op, before))
            .filter(op -> mostEach <= 3 || op.effect().isAtomic() || !op.updates())
            .toList();
    List<List<QueueOp>> threads =
        Shapes.any(
            chance,
            mostEach,
            () -> chance.any(chance.oneIn(5) ? rare : chance.oneIn(2) ? basic : updatesAnd()));
    return contract.fit(chance.any(make.races(before, threads).toList()));
  }

  @Override
  public List<MethodCall> typical() {
    return Trigger.join(make.filling(2, 20), Collections.nCopies(21, POLL.call()));
  }

  @Override
  public List<Trigger> triggers(RestructuringSurvey survey, boolean large) {
    int count = Math.min(capacity, large ? MOST_KEYS : SOME_KEYS);
    if (large && capacity <= SOME_KEYS) {
      return List.of();
    }
    for (QueueOp add : basic.stream().filter(op -> op.effect().adds()).toList()) {
      List<MethodCall> growth = make.offers(add, 1, count);
      survey.record(List.of(), growth);
      for (QueueOp take : basic.stream().filter(op -> op.effect().takes()).toList()) {
        survey.record(growth, Collections.nCopies(count, take.call()));
      }
    }
    List<MethodCall> churn =
        capacity == 0 ? List.of() : make.churn(1, capacity == count ? 2 * count : count);
    survey.record(List.of(), churn);
    List<Trigger> triggers = new ArrayList<>(survey.select());
    for (Trigger wrap :
        contract.kind == Kind.QUEUE || contract.kind == Kind.DEQUE
            ? survey.wrapsAround(churn)
            : List.<Trigger>of()) {
      if (!large || wrap.before().size() > 2 * SOME_KEYS) {
        triggers.add(wrap);
      }
    }
    return triggers;
  }

  @Override
  public List<Batch> aimedAt(Trigger trigger, RestructuringSurvey survey, Chance chance) {
    QueueOp own = (QueueOp) requireNonNull(contract.opOf(trigger.call()));
    List<MethodCall> before = trigger.before();
    List<List<MethodCall>> at = List.of(before);
    List<List<MethodCall>> around =
        List.of(before.subList(0, Math.max(0, before.size() - 1)), trigger.through());
    List<QueueOp> calm = all.stream().filter(op -> !op.mayWait()).toList();
    Supplier<List<Race>> pairs = make.shaped(at, basic, own::equals, "1|1");
    Supplier<List<Race>> three = make.shaped(at, updatesAnd(PEEK), own::equals, "1|2");
    List<Supplier<List<Race>>> further =
        List.of(
            make.shaped(around, basic, own::equals, "1|1", "1|2"),
            make.shaped(at, calm, own::equals, "1|1"),
            make.shaped(at, updatesAnd(PEEK), own::equals, "1|1|1", "2|2"));
    return List.of(
        Batch.of(pairs, 1, Style.CHOSEN, 5).asRequired(),
        Batch.of(pairs, 2, Style.CHOSEN, 4),
        Batch.of(three, 1, Style.LISTED, 4),
        Batch.of(three, 2, Style.LISTED, 2),
        new Batch(further, 1, Style.LISTED, 3, 0),
        new Batch(further, 2, Style.LISTED, 1, 0),
        Batch.byChance(() -> byChance(chance, before, 3, false), 0.5));
  }

  @Override
  public Race forStress(Chance chance) {
    if (waiting.size() > 1 && chance.oneIn(4)) {
      // As many are taken as are put, so no call may wait for ever.
      int count = 1 + chance.below(MOST_STRESS_CALLS / 2);
      List<List<QueueOp>> threads = new ArrayList<>();
      boolean many = Math.min(contract.options.producers, contract.options.consumers) > 1;
      for (int pairs = many && chance.oneIn(2) ? 2 : 1; threads.size() < 2 * pairs; ) {
        threads.add(Collections.nCopies(count, waiting.get(threads.size() % 2)));
      }
      Race race = make.races(List.of(), threads).findFirst().orElseThrow();
      if (contract.fit(race).equals(race)
          && waiting.get(0).effect().adds()
          && waiting.get(1).effect().takes()) {
        return race;
      }
    }
    // Tables grow at powers of two.
    int held =
        chance.oneIn(4) ? Math.max(0, (1 << chance.below(12)) - chance.below(4)) : chance.below(4);
    return byChance(chance, make.filling(chance.below(20), held), MOST_STRESS_CALLS, false);
  }
}
