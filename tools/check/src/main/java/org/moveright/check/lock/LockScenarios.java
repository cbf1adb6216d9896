package org.moveright.check.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.MethodCalls;
import org.moveright.check.Race;
import org.moveright.check.generate.Batch;
import org.moveright.check.generate.Batch.Style;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.generate.Shapes;
import org.moveright.check.generate.Trigger;
import org.moveright.check.lock.LockOp.Way;

/** The scenarios of a lock. A thread that takes it for good shows at once if another gets in. */
final class LockScenarios implements Scenarios {
  private static final int MOST_ROUNDS = 12;

  private final LockContract contract;
  private final List<LockOp> ways;

  /** Those that most races are made of. */
  private final List<LockOp> basic;

  LockScenarios(LockContract contract) {
    this.contract = contract;
    ways =
        contract.ops().stream()
            .map(LockOp.class::cast)
            .filter(op -> op.way() != Way.UNLOCK)
            .toList();
    basic = ways.stream().filter(op -> op.way() == Way.LOCK || op.way() == Way.TRY).toList();
  }

  private MethodCall unlock(LockOp op) {
    return contract.beside(op, Way.UNLOCK).call();
  }

  private List<MethodCall> rounds(LockOp op, int count) {
    return MethodCalls.times(count, i -> op.call().then(unlock(op))).list();
  }

  /** Returns what a thread may do: keep the lock, or give it back. */
  private List<List<MethodCall>> programs(List<LockOp> ops) {
    return ops.stream().flatMap(op -> Stream.of(rounds(op, 1), op.call().list())).toList();
  }

  /** Returns those that take it twice, one after the other or one within the other. */
  private List<List<MethodCall>> twice() {
    List<List<MethodCall>> programs = new ArrayList<>();
    for (LockOp op : basic) {
      programs.addAll(List.of(rounds(op, 2), Trigger.join(rounds(op, 1), op.call().list())));
      if (contract.traits.reentrant && !op.shared()) {
        List<MethodCall> stillHeld = Trigger.join(contract.main().call().list(), rounds(op, 1));
        programs.addAll(List.of(stillHeld, Trigger.join(stillHeld, unlock(op).list())));
      }
    }
    return programs;
  }

  @Override
  public Stream<List<MethodCall>> sequences() {
    return Stream.concat(
        ways.stream().map(op -> rounds(op, MOST_ROUNDS)),
        twice().stream().map(calls -> Trigger.join(calls, calls)));
  }

  @Override
  public List<MethodCall> randomSequence(Chance chance) {
    return Stream.generate(() -> rounds(chance.any(ways), 1))
        .limit(MOST_ROUNDS)
        .flatMap(List::stream)
        .toList();
  }

  private List<Race> races(List<List<MethodCall>> programs, String shape) {
    return contract.fitted(
        Shapes.of(programs, shape).stream()
            .map(each -> new Race(List.of(), each.stream().map(one -> one.get(0)).toList()))
            .toList());
  }

  @Override
  public List<Batch> small(Chance chance) {
    List<List<MethodCall>> varied =
        Stream.concat(programs(basic).stream(), twice().stream()).toList();
    List<List<MethodCall>> plain = programs(basic.stream().filter(LockOp::mayWait).toList());
    Supplier<List<Race>> pairs = Batch.once(() -> races(programs(ways), "1|1"));
    Supplier<List<Race>> longer = Batch.once(() -> races(varied, "1|1"));
    Supplier<List<Race>> three = Batch.once(() -> races(programs(basic), "1|1|1"));
    Supplier<List<Race>> four = Batch.once(() -> races(plain, "1|1|1|1"));
    return List.of(
        Batch.of(pairs, 2, Style.LISTED, 24).asRequired(),
        Batch.of(pairs, 3, Style.CHOSEN, 4),
        Batch.of(longer, 1, Style.LISTED, 10).asRequired(),
        Batch.of(longer, 2, Style.LISTED, 10),
        Batch.of(longer, 3, Style.LISTED, 4),
        Batch.of(three, 1, Style.LISTED, 10).asRequired(),
        Batch.of(three, 2, Style.LISTED, 8),
        Batch.of(three, 3, Style.LISTED, 4),
        Batch.of(four, 2, Style.LISTED, 3),
        Batch.byChance(() -> byChance(chance, 2), 3));
  }

  private Race byChance(Chance chance, int mostRounds) {
    return new Race(
        List.of(),
        Shapes.any(chance, mostRounds, () -> rounds(chance.any(ways), 1)).stream()
            .map(thread -> thread.stream().flatMap(List::stream).toList())
            .toList());
  }

  @Override
  public List<MethodCall> typical() {
    return rounds(contract.main(), 2);
  }

  @Override
  public Race forStress(Chance chance) {
    return byChance(chance, MOST_ROUNDS);
  }
}
