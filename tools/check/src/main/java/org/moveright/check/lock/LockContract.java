package org.moveright.check.lock;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.contract.Judge;
import org.moveright.check.contract.Op;
import org.moveright.check.contract.Traits;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.lock.LockOp.Way;
import org.moveright.check.run.Script;
import org.moveright.check.subject.Methods;
import org.moveright.check.subject.Subject;
import org.moveright.harness.BadInputException;

/** The contract of a {@code Lock} or a {@code ReadWriteLock}. */
public final class LockContract extends Contract {
  /** Nothing but its name says that a lock on its own is meant to be held by many. */
  private static final Pattern SHARED = Pattern.compile("(Read|Shared)Lock(View)?$");

  private final boolean hasSides;
  private final List<LockOp> all;

  public LockContract(Subject subject, Options options, Traits traits) {
    super(subject, options, traits);
    Class<?> type = subject.type();
    hasSides =
        ReadWriteLock.class.isAssignableFrom(type) || StampedLock.class.isAssignableFrom(type);
    if (hasSides) {
      all =
          Stream.concat(
                  LockOp.of(ReadWriteLock.class, "writeLock().", false),
                  LockOp.of(ReadWriteLock.class, "readLock().", true))
              .toList();
    } else {
      adaptUnlessItIs(Lock.class, Lock.class);
      all = LockOp.of(Lock.class, "", SHARED.matcher(type.getSimpleName()).find()).toList();
    }
    offer(all);
  }

  @Override
  public String noun() {
    return "lock";
  }

  @Override
  public Optional<Method> methodOf(Op op) {
    return StampedLock.class.isAssignableFrom(subject.type())
        ? Methods.named(subject.type(), "asReadWriteLock", 0).findFirst()
        : super.methodOf(op);
  }

  @Override
  public Object targetFor(Object instance) {
    Object target = super.targetFor(instance);
    target = target instanceof StampedLock stamped ? stamped.asReadWriteLock() : target;
    return target instanceof ReadWriteLock sides
        ? new LockOp.Target(sides.writeLock(), sides.readLock())
        : new LockOp.Target((Lock) target, (Lock) target);
  }

  /** Returns the operation of this way on another's side. */
  LockOp beside(LockOp other, Way way) {
    return all.stream()
        .filter(op -> op.shared() == other.shared() && op.way() == way)
        .findFirst()
        .orElseThrow();
  }

  /** Returns {@code lock()}, on the side of the writers if there are two. */
  LockOp main() {
    return all.get(0);
  }

  @Override
  public boolean isEssential(Op op) {
    return ((LockOp) op).way() == Way.LOCK || ((LockOp) op).way() == Way.UNLOCK;
  }

  @Override
  public void probe() {
    if (options.capacity != Options.UNLIMITED || options.keys != null) {
      throw new BadInputException("A lock has neither a capacity nor keys.");
    }
    List<Op> needed = all.stream().filter(this::isEssential).map(Op.class::cast).toList();
    require(needed);
    mark(
        traits.dropped,
        op -> lastResult(op.call().list()) instanceof UnsupportedOperationException,
        "Skipped, as they throw UnsupportedOperationException");
    require(needed);
    LockOp attempt = beside(main(), Way.TRY);
    if (main().shared()) {
      traits.notes.add("By its name, many threads may hold it at once. Its writers are not seen.");
    } else if (has(attempt)) {
      traits.reentrant = Objects.equals(lastResult(List.of(main().call(), attempt.call())), true);
      traits.notes.add(traits.reentrant ? "It is reentrant." : "It is not reentrant.");
    } else {
      traits.notes.add(
          "No thread takes it twice, as it has no tryLock to show if that is allowed.");
    }
  }

  @Override
  public List<MethodCall> readBack(Race race, boolean empties) {
    return race.threads().size() < 2
        ? List.of()
        : List.of(beside(main(), Way.TRY).call(), beside(main(), Way.UNLOCK).call());
  }

  /**
   * Even a tryLock that keeps the lock would meet itself, since one real thread also reads back.
   */
  @Override
  public boolean mayWait(Race race) {
    return true;
  }

  @Override
  public Judge judgeOf(Script script) {
    return new LockJudge(script, hasSides);
  }

  @Override
  public Scenarios scenarios() {
    return new LockScenarios(this);
  }
}
