package org.moveright.check.queue;

import static org.moveright.check.generate.RestructuringSurvey.MOST_KEYS;
import static org.moveright.check.queue.QueueContract.OFFER;
import static org.moveright.check.queue.QueueContract.POLL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.moveright.check.generate.Shapes;
import org.moveright.check.generate.Trigger;
import org.moveright.check.queue.QueueOp.Effect;

/** Makes the fillings and the races of a queue. No two elements of a race are equal. */
final class QueueRaces {
  /** A heap's elements are this far apart, so that those of a race can fall between. */
  private static final int HEAP_GAP = 100;

  final int gap;
  private final QueueContract contract;
  private final int capacity;

  QueueRaces(QueueContract contract) {
    this.contract = contract;
    capacity = contract.traits.capacity;
    gap = contract.kind == Kind.PRIORITY_QUEUE ? HEAP_GAP : 1;
  }

  List<MethodCall> offers(QueueOp op, long first, long count) {
    return LongStream.range(first, first + count).mapToObj(n -> op.call(n * gap)).toList();
  }

  /** Lets this many elements pass through, which turns a ring, and leaves it with that many. */
  List<MethodCall> filling(int passed, int held) {
    List<MethodCall> calls = new ArrayList<>();
    for (MethodCall offer : offers(OFFER, 1, passed)) {
      calls.addAll(List.of(offer, POLL.call()));
    }
    return Trigger.join(calls, offers(OFFER, passed + 1, Math.min(held, capacity)));
  }

  List<MethodCall> churn(int held, int rounds) {
    List<MethodCall> calls = new ArrayList<>(filling(0, Math.min(held, capacity - 1)));
    for (MethodCall offer : offers(OFFER, held + 1, rounds + 2)) {
      calls.addAll(List.of(offer, POLL.call()));
    }
    return calls;
  }

  static boolean isAdding(Op op) {
    Effect effect = ((QueueOp) op).effect();
    return effect.adds() || effect == Effect.ADD_ALL;
  }

  /** Gives each add a new element, and has each search look for the oldest or for a new one. */
  Stream<Race> races(List<MethodCall> before, List<List<QueueOp>> threads) {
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
  Supplier<List<Race>> shaped(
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
  static boolean isJudgeable(QueueOp op, List<MethodCall> start) {
    long held = start.stream().mapToInt(call -> call.arguments().isEmpty() ? -1 : 1).sum();
    return held <= 4 || (op.effect() != Effect.CLEAR && op.effect() != Effect.DRAIN);
  }

  List<List<MethodCall>> nearlyEmpty() {
    return IntStream.rangeClosed(0, Math.min(3, capacity))
        .mapToObj(held -> filling(0, held))
        .toList();
  }

  /**
   * It is full, or its last slot and its first are in use. A ring may have a slot more than its
   * capacity, or count two laps.
   */
  List<List<MethodCall>> nearlyFull() {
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

  /** Fills it, or gives it two elements if it has no bound within reach. */
  List<MethodCall> full() {
    return filling(0, capacity > MOST_KEYS ? 2 : capacity);
  }
}
