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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
 * about to wrap around, or is about to grow. No two elements of a race are equal.
 */
final class QueueScenarios implements Scenarios {
  /** A heap's elements are this far apart, so that those of a race can fall between. */
  private static final int HEAP_GAP = 100;

  private static final int MOST_CALLS = 300;
  private static final int MOST_STRESS_CALLS = 8;

  private final QueueContract contract;
  private final int capacity;
  private final int gap;

  /** Those that are raced, those of which most races are made, and the two that wait. */
  private final List<QueueOp> all;

  private final List<QueueOp> basic;
  private final List<QueueOp> waiting;

  QueueScenarios(QueueContract contract) {
    this.contract = contract;
    capacity = contract.traits.capacity;
    gap = contract.kind == Kind.PRIORITY_QUEUE ? HEAP_GAP : 1;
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

  private List<MethodCall> offers(QueueOp op, long first, long count) {
    return LongStream.range(first, first + count).mapToObj(n -> op.call(n * gap)).toList();
  }

  /** Lets this many elements pass through, which turns a ring, and leaves it with that many. */
  private List<MethodCall> filling(int passed, int held) {
    List<MethodCall> calls = new ArrayList<>();
    for (MethodCall offer : offers(OFFER, 1, passed)) {
      calls.addAll(List.of(offer, POLL.call()));
    }
    return Trigger.join(calls, offers(OFFER, passed + 1, Math.min(held, capacity)));
  }

  @Override
  public Stream<List<MethodCall>> sequences() {
    List<List<MethodCall>> sequences = new ArrayList<>();
    int most = (int) Math.min(MOST_KEYS, capacity + 1L);
    List<MethodCall> unsorted = Stream.of(5, 2, 7, 1, 3, 6, 4).map(n -> OFFER.call(n)).toList();
    sequences.addAll(List.of(offers(OFFER, 1, 1), unsorted, offers(OFFER, 1, most)));
    for (int held : List.of(0, 1, 3)) {
      sequences.add(churn(held, capacity < most ? 2 * most : most));
    }
    for (Op op : contract.ops()) {
      for (int held : List.of(0, 1, 3, Math.min(most, SOME_KEYS))) {
        for (long element : new long[] {1, 2, 1_000}) {
          MethodCall call =
              op.call(Collections.nCopies(op.form().holes.length(), element * gap).toArray());
          sequences.add(Trigger.join(filling(0, held), List.of(call, call)));
        }
      }
    }
    return sequences.stream().distinct();
  }

  private List<MethodCall> churn(int held, int rounds) {
    List<MethodCall> calls = new ArrayList<>(filling(0, Math.min(held, capacity - 1)));
    for (MethodCall offer : offers(OFFER, held + 1, rounds + 2)) {
      calls.addAll(List.of(offer, POLL.call()));
    }
    return calls;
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
      boolean isNew = contract.kind == Kind.STACK && isAdding(op);
      long first = 1_000 + 2L * i;
      Arrays.setAll(elements, hole -> isNew ? first + hole : 1_000L + chance.below(values));
      calls.add(op.call(elements));
    }
    return calls;
  }

  private static boolean isAdding(Op op) {
    Effect effect = ((QueueOp) op).effect();
    return effect.adds() || effect == Effect.ADD_ALL;
  }

  /** Gives each add a new element, and has each search look for the oldest or for a new one. */
  private Stream<Race> races(List<MethodCall> before, List<List<QueueOp>> threads) {
    List<MethodCall> added = before.stream().filter(call -> !call.arguments().isEmpty()).toList();
    long last = added.stream().mapToLong(call -> call.number(0)).max().orElse(0);
    int oldest = Math.min(added.size() - 1, before.size() - added.size());
    long old = added.isEmpty() ? 1 : added.get(oldest).number(0);
    return Stream.of(false, true)
        .map(
            other -> {
              // In a heap a new element is either the greatest, or less than all the others.
              int step = other && gap > 1 ? -1 : 1;
              long[] next = {step < 0 ? gap : last};
              long sought = other ? next[0] + step : old;
              Race race = Race.after(before);
              for (List<QueueOp> ops : threads) {
                List<MethodCall> calls = new ArrayList<>();
                for (QueueOp op : ops) {
                  Object[] elements = new Object[op.form().holes.length()];
                  Arrays.setAll(elements, i -> isAdding(op) ? next[0] += step : sought);
                  calls.add(op.call(elements));
                }
                race = race.thread(calls);
              }
              return race;
            })
        .distinct();
  }

  /**
   * Returns the races of these shapes from each start. Each has an update, and one that is wanted.
   */
  private Supplier<List<Race>> shaped(
      List<List<MethodCall>> starts,
      List<QueueOp> ops,
      Predicate<QueueOp> wanted,
      String... shapes) {
    return Batch.once(
        () -> {
          List<Race> races = new ArrayList<>();
          for (String shape : shapes) {
            for (List<MethodCall> start : starts) {
              for (List<List<QueueOp>> threads : Shapes.of(ops, shape)) {
                List<QueueOp> calls = threads.stream().flatMap(List::stream).toList();
                if (calls.stream().anyMatch(op -> op.updates())
                    && calls.stream().anyMatch(wanted)
                    && calls.stream().allMatch(op -> isJudgeable(op, start))) {
                  races(start, threads).forEach(races::add);
                }
              }
            }
          }
          return contract.fitted(races);
        });
  }

  /** The judge follows each element of a call that takes them all. */
  private static boolean isJudgeable(QueueOp op, List<MethodCall> start) {
    long held = start.stream().mapToInt(call -> call.arguments().isEmpty() ? -1 : 1).sum();
    return held <= 4 || (op.effect() != Effect.CLEAR && op.effect() != Effect.DRAIN);
  }

  private List<List<MethodCall>> nearlyEmpty() {
    return IntStream.rangeClosed(0, Math.min(3, capacity))
        .mapToObj(held -> filling(0, held))
        .toList();
  }

  /**
   * It is full, or its last slot and its first are in use. A ring may have a slot more than its
   * capacity, or count two laps.
   */
  private List<List<MethodCall>> nearlyFull() {
    if (capacity == 0 || capacity > MOST_KEYS) {
      return List.of();
    }
    return Stream.of(
            filling(0, capacity),
            filling(0, capacity - 1),
            filling(capacity - 1, 0),
            filling(capacity - 1, 1),
            filling(capacity - 1, capacity),
            filling(capacity, 1),
            filling(2 * capacity - 1, 0),
            filling(2 * capacity - 1, 1))
        .filter(start -> !nearlyEmpty().contains(start))
        .distinct()
        .toList();
  }

  @Override
  public List<Batch> small(Chance chance) {
    List<List<MethodCall>> starts =
        Stream.concat(nearlyEmpty().stream(), nearlyFull().stream()).toList();
    List<List<MethodCall>> ends =
        Stream.of(filling(0, 0), filling(0, 1), full()).distinct().toList();
    List<List<MethodCall>> others = starts.stream().filter(start -> !ends.contains(start)).toList();
    Predicate<QueueOp> any = op -> true;
    List<QueueOp> blocking =
        Stream.concat(waiting.stream(), Stream.of(OFFER, POLL).filter(all::contains)).toList();
    List<QueueOp> putAndTake = waiting.subList(0, Math.min(2, waiting.size()));
    List<Supplier<List<Race>>> pairs = List.of(shaped(starts, basic, any, "1|1"));
    List<Supplier<List<Race>>> three =
        List.of(
            shaped(ends, updatesAnd(PEEK), any, "1|2"),
            shaped(ends, basic, any, "1|2", "1|1|1"),
            shaped(others, basic, any, "1|2", "1|1|1"));
    List<Supplier<List<Race>>> more =
        List.of(
            shaped(ends, updatesAnd(PEEK, IS_EMPTY), any, "1|3", "2|2"),
            shaped(ends, updatesAnd(PEEK), any, "1|1|2", "1|4"));
    List<Supplier<List<Race>>> whole =
        List.of(
            Batch.once(this::ofTheWholeInterface), Batch.once(() -> moreOfTheWholeInterface(ends)));
    List<Supplier<List<Race>>> waits =
        List.of(
            shaped(ends, blocking, QueueOp::mayWait, "1|1"),
            shaped(ends, blocking, QueueOp::mayWait, "1|2", "1|1|1"));
    List<Supplier<List<Race>>> crowds =
        List.of(
            shaped(List.of(filling(0, 0), full()), putAndTake, any, "1|1|2"),
            shaped(ends, putAndTake, any, "2|2", "1|1|1|1", "1|1|3"));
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
            () -> byChance(chance, filling(chance.below(5), chance.below(8)), 3, true), 4));
  }

  /** Fills it, or gives it two elements if it has no bound within reach. */
  private List<MethodCall> full() {
    return filling(0, capacity > MOST_KEYS ? 2 : capacity);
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
        races(filling(0, 1), List.of(List.of(op), List.of(rival))).limit(1).forEach(races::add);
      }
      // An add meets a take that waits, and any other update a put.
      List<MethodCall> start = isAdding(op) ? filling(0, 0) : full();
      waiting.stream()
          .filter(
              rival -> op.updates() && isAdding(rival) != isAdding(op) && isJudgeable(op, start))
          .limit(1)
          .flatMap(rival -> races(start, List.of(List.of(op), List.of(rival))).limit(1))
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
          Stream.concat(starts.stream(), Stream.of(filling(0, 3))).toList()) {
        for (List<QueueOp> rival : isJudgeable(op, start) ? rivals : List.<List<QueueOp>>of()) {
          races(start, List.of(List.of(op), rival)).forEach(races::add);
        }
      }
    }
    return contract.fitted(races);
  }

  private Race byChance(Chance chance, List<MethodCall> before, int mostEach, boolean mayWait) {
    List<QueueOp> rare =
        all.stream()
            .filter(op -> (mayWait || !op.mayWait()) && isJudgeable(op, before))
            .filter(op -> mostEach <= 3 || op.effect().isAtomic() || !op.updates())
            .toList();
    List<List<QueueOp>> threads =
        Shapes.any(
            chance,
            mostEach,
            () -> chance.any(chance.oneIn(5) ? rare : chance.oneIn(2) ? basic : updatesAnd()));
    return contract.fit(chance.any(races(before, threads).toList()));
  }

  @Override
  public List<MethodCall> typical() {
    return Trigger.join(filling(2, 20), Collections.nCopies(21, POLL.call()));
  }

  @Override
  public List<Trigger> triggers(RestructuringSurvey survey, boolean large) {
    int count = Math.min(capacity, large ? MOST_KEYS : SOME_KEYS);
    if (large && capacity <= SOME_KEYS) {
      return List.of();
    }
    for (QueueOp add : basic.stream().filter(op -> op.effect().adds()).toList()) {
      List<MethodCall> growth = offers(add, 1, count);
      survey.record(List.of(), growth);
      for (QueueOp take : basic.stream().filter(op -> op.effect().takes()).toList()) {
        survey.record(growth, Collections.nCopies(count, take.call()));
      }
    }
    List<MethodCall> churn =
        capacity == 0 ? List.of() : churn(1, capacity == count ? 2 * count : count);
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
    Supplier<List<Race>> pairs = shaped(at, basic, own::equals, "1|1");
    Supplier<List<Race>> three = shaped(at, updatesAnd(PEEK), own::equals, "1|2");
    List<Supplier<List<Race>>> further =
        List.of(
            shaped(around, basic, own::equals, "1|1", "1|2"),
            shaped(at, calm, own::equals, "1|1"),
            shaped(at, updatesAnd(PEEK), own::equals, "1|1|1", "2|2"));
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
      Race race = races(List.of(), threads).findFirst().orElseThrow();
      if (contract.fit(race).equals(race)
          && waiting.get(0).effect().adds()
          && waiting.get(1).effect().takes()) {
        return race;
      }
    }
    // Tables grow at powers of two.
    int held =
        chance.oneIn(4) ? Math.max(0, (1 << chance.below(12)) - chance.below(4)) : chance.below(4);
    return byChance(chance, filling(chance.below(20), held), MOST_STRESS_CALLS, false);
  }
}
