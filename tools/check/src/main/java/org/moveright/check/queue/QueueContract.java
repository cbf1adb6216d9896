package org.moveright.check.queue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Spliterator;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.moveright.check.Kind;
import org.moveright.check.MethodCall;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.CollectionProbe;
import org.moveright.check.contract.Contract;
import org.moveright.check.contract.Judge;
import org.moveright.check.contract.Op;
import org.moveright.check.contract.Orders;
import org.moveright.check.contract.Traits;
import org.moveright.check.explain.Failure;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.queue.QueueOp.Effect;
import org.moveright.check.run.Script;
import org.moveright.check.subject.Subject;
import org.moveright.history.Event;

/** The contract of a queue, a deque, a stack or a priority queue. */
public final class QueueContract extends Contract {
  static final QueueOp OFFER = QueueOp.named("offer(E)");
  static final QueueOp POLL = QueueOp.named("poll()");
  static final QueueOp PEEK = QueueOp.named("peek()");
  static final QueueOp IS_EMPTY = QueueOp.named("isEmpty()");
  static final QueueOp SIZE = QueueOp.named("size()");
  static final QueueOp ITERATOR = QueueOp.named("iterator()");

  /** A queue with no more room than this is filled again, to show a slot that was lost. */
  private static final int MOST_TO_REFILL = 16;

  /** The elements with which it is filled again start here, beyond those of any race. */
  private static final long REFILL = 900_001;

  final Kind kind;
  final Comparator<Object> order;

  public QueueContract(Subject subject, Options options, Traits traits, Kind kind) {
    super(subject, options, traits);
    this.kind = kind;
    boolean deque = kind == Kind.DEQUE;
    adaptUnlessItIs(
        deque ? Deque.class : Queue.class, deque ? BlockingDeque.class : BlockingQueue.class);
    order = Orders.of(subject, kind == Kind.PRIORITY_QUEUE);
    offer(
        QueueOp.ALL.stream()
            .filter(op -> deque || !Deque.class.isAssignableFrom(op.owner()))
            .toList());
  }

  @Override
  public String noun() {
    return kind == Kind.PRIORITY_QUEUE ? "queue" : kind.toString();
  }

  /** A heap's iterator has no order, and nothing says from which end a stack's begins. */
  @Override
  protected boolean isOrdered() {
    return kind == Kind.QUEUE || kind == Kind.DEQUE;
  }

  @Override
  public boolean isEssential(Op op) {
    return op.equals(OFFER) || op.equals(POLL);
  }

  @Override
  public boolean isBulk(Op op) {
    return !((QueueOp) op).effect().isAtomic();
  }

  @Override
  public void probe() {
    List<Op> needed = List.of(OFFER, POLL);
    require(needed);
    CollectionProbe probe =
        new CollectionProbe(
            this,
            List.of(OFFER.call(1), OFFER.call(2)),
            op -> op.call(Collections.nCopies(op.form().holes.length(), 1).toArray()));
    probe.requireTypes(needed, "elements");
    probe.requireEmpty(SIZE);
    findCapacity();
    probe.dropUnsupported(needed);
    require(needed);
    probe.spareFailFastIterators(ITERATOR, queue -> (Iterable<?>) queue);
    mark(
        traits.loose,
        op -> ((QueueOp) op).effect() == Effect.REMOVE_FIRST_EQUAL && iterates(op),
        "Not held to be atomic, as they are inherited and iterate");
    boolean promises = has(ITERATOR) && isSaidToBeConcurrent();
    mark(
        traits.loose,
        op ->
            !promises
                && !op.updates()
                && (((QueueOp) op).effect().traverses() || iterates(op))
                && isBulk(op)
                && races(op),
        "Its spliterator is not CONCURRENT, so in a race these need only return, and not throw");
    // Of a queue that is not bounded, it is Integer.MAX_VALUE or that less the size.
    boolean bounded = traits.capacity != Options.UNLIMITED;
    mark(traits.dropped, op -> !bounded && ((QueueOp) op).effect() == Effect.ROOM, "");
    // One that runs out of room may add some of the elements, or none.
    mark(traits.dropped, op -> bounded && ((QueueOp) op).effect() == Effect.ADD_ALL, "");
    mark(
        traits.alone,
        op ->
            traits.capacity == 0
                && !((QueueOp) op).effect().adds()
                && !((QueueOp) op).effect().takes(),
        "");
  }

  /** {@code Queue} promises nothing of an iterator in a race, but a class can say that it does. */
  private boolean isSaidToBeConcurrent() {
    Object instance = subject.create();
    try {
      return instance instanceof Queue<?> queue
          && queue.spliterator().hasCharacteristics(Spliterator.CONCURRENT);
    } catch (RuntimeException e) {
      return false;
    } finally {
      Subject.discard(instance);
    }
  }

  private void findCapacity() {
    traits.capacity = options.capacity;
    if (options.capacity == Options.UNLIMITED) {
      int taken = offersTaken();
      // Only a take that waits can make sense of a queue with no room.
      traits.capacity =
          taken == 0 && ops().stream().noneMatch(Op::mayWait) ? Options.UNLIMITED : taken;
      if (traits.capacity != Options.UNLIMITED) {
        traits.notes.add(
            "It refuses an offer when its size is %,d, so that is taken for its capacity."
                .formatted(traits.capacity));
      }
    }
  }

  /** Returns how many offers a new queue takes before it refuses one, if it does so soon. */
  private int offersTaken() {
    List<MethodCall> offers =
        LongStream.rangeClosed(1, 2L * RestructuringSurvey.MOST_KEYS)
            .mapToObj(n -> OFFER.call(n))
            .toList();
    List<Event<BoundCall>> events = runAlone(offers).events(0);
    return IntStream.range(0, events.size())
        .filter(i -> Objects.equals(events.get(i).result(), false))
        .findFirst()
        .orElse(Options.UNLIMITED);
  }

  @Override
  public List<MethodCall> readBack(Race race, boolean empties) {
    long adds = race.calls().mapToLong(call -> balance(call, false)).sum();
    adds -= race.before().stream().mapToLong(call -> balance(call, true)).sum();
    List<MethodCall> afterwards =
        new ArrayList<>(List.of(IS_EMPTY.call(), SIZE.call(), PEEK.call(), ITERATOR.call()));
    // A filling takes nothing from an empty queue, unless it was shrunk or written by hand.
    int polls = (int) Math.min(traits.capacity, Math.max(adds, race.racing().count() * 2));
    afterwards.addAll(Collections.nCopies(polls + 1, POLL.call()));
    int again = traits.capacity <= MOST_TO_REFILL ? traits.capacity + 1 : 2;
    LongStream.range(REFILL, REFILL + again).forEach(n -> afterwards.add(OFFER.call(n)));
    afterwards.addAll(Collections.nCopies(again, POLL.call()));
    afterwards.add(IS_EMPTY.call());
    return afterwards;
  }

  /** Returns how many elements a call adds, or takes, at most. */
  private int balance(MethodCall call, boolean taken) {
    if (!(opOf(call) instanceof QueueOp op)) {
      return 0;
    }
    boolean adds = op.effect().adds() || op.effect() == Effect.ADD_ALL;
    return taken ? (op.effect().takes() ? 1 : 0) : adds ? call.arguments().size() : 0;
  }

  @Override
  public Judge judgeOf(Script script) {
    return new QueueJudge(this, script);
  }

  @Override
  public Scenarios scenarios() {
    return new QueueScenarios(this);
  }

  @Override
  public Optional<String> advice(Failure failure) {
    if (!failure.isOnOneThread()) {
      boolean producers =
          options.producers == Options.UNLIMITED && threadsThat(Effect::adds, failure.race()) > 1;
      boolean consumers =
          options.consumers == Options.UNLIMITED && threadsThat(Effect::takes, failure.race()) > 1;
      String role = producers ? "producer" : "consumer";
      return Optional.of("If it is meant for one %s only, give --%1$ss 1.".formatted(role))
          .filter(advice -> (producers || consumers) && !failure.isHang());
    }
    int taken = offersTaken();
    if (options.capacity != Options.UNLIMITED && taken != options.capacity) {
      return Optional.of(
          "It was given --capacity %d, but %s."
              .formatted(
                  options.capacity,
                  taken == Options.UNLIMITED ? "refuses no offer" : "takes " + taken));
    }
    return kind == Kind.QUEUE && options.kind == null ? otherKind() : Optional.empty();
  }

  private long threadsThat(Predicate<Effect> role, Race race) {
    return race.threads().stream()
        .filter(
            calls ->
                calls.stream()
                    .anyMatch(call -> opOf(call) instanceof QueueOp op && role.test(op.effect())))
        .count();
  }

  private Optional<String> otherKind() {
    Object first = lastResult(List.of(OFFER.call(2), OFFER.call(1), OFFER.call(3), POLL.call()));
    if (traits.keys.of(3).equals(first)
        || (traits.capacity == 2 && traits.keys.of(1).equals(first))) {
      return Optional.of("If its poll is meant to take the newest, give --as stack.");
    }
    return traits.keys.of(1).equals(first)
        ? Optional.of("If its poll is meant to take the least, give --as priority-queue.")
        : Optional.empty();
  }
}
