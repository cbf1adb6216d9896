package org.moveright.jcstress.abtree;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.abtree.ElimAbTree;
import org.moveright.jcstress.Samples;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;

/**
 * The record's fields and the values' are plain, so only the leaf's version can order them. A
 * sample counts as an overlap only if an insert was eliminated: that is the call which takes a
 * value from the record, where a remove takes only null.
 */
@JCStressTest
@Description("Two threads call putIfAbsent and remove in turn on one key, each with new values.")
@Outcome(id = "overlap, right", expect = ACCEPTABLE, desc = "An insert was eliminated.")
@Outcome(id = "removes-only, right", expect = ACCEPTABLE, desc = "Only removes were eliminated.")
@Outcome(id = "none, right", expect = ACCEPTABLE, desc = "No call was eliminated.")
@Outcome(id = ".*, half-built", expect = FORBIDDEN, desc = "A value's field was still 0.")
@Outcome(id = ".*, no-order", expect = FORBIDDEN, desc = "No order of the calls gives the answers.")
@Outcome(id = ".*, key-left", expect = FORBIDDEN, desc = "The key outlived both last removes.")
@State
public class RecordPublication {
  private static final long KEY = 1;
  private static final int CALLS = 16;

  private final Caller first = new Caller(100);
  private final Caller second = new Caller(200);
  private final ConcurrentLongMap<Value> tree = new ElimAbTree<>(2, 3, this::noteElimination);
  private final StartLine start = new StartLine();

  private static final class Value {
    int number;
  }

  private static final class Caller {
    final Answers answers;
    @Nullable Thread thread;
    int call;
    boolean insertEliminated;
    boolean removeEliminated;
    boolean halfBuilt;

    Caller(int firstOffer) {
      answers = new Answers(firstOffer, new int[CALLS]);
    }

    void run(ConcurrentLongMap<Value> tree) {
      thread = Thread.currentThread();
      for (call = 0; call < CALLS; call++) {
        Value found = Answers.inserts(call) ? tree.putIfAbsent(KEY, offer()) : tree.remove(KEY);
        int number = found == null ? Answers.ABSENT : found.number;
        halfBuilt |= number == 0;
        answers.set(call, number);
      }
    }

    private Value offer() {
      Value value = new Value();
      value.number = answers.offer(call);
      return value;
    }
  }

  /** For JCStress. */
  public RecordPublication() {}

  private void noteElimination() {
    Caller caller = Thread.currentThread().equals(first.thread) ? first : second;
    caller.insertEliminated |= Answers.inserts(caller.call);
    caller.removeEliminated |= !Answers.inserts(caller.call);
  }

  /** One thread. */
  @Actor
  public void first() {
    start.await();
    first.run(tree);
  }

  /** The other. */
  @Actor
  public void second() {
    start.await();
    second.run(tree);
  }

  /** Judges the answers once both have ended. */
  @Arbiter
  public void afterwards(LL_Result result) {
    if (first.insertEliminated || second.insertEliminated) {
      result.r1 = Samples.OVERLAP;
    } else {
      result.r1 = first.removeEliminated || second.removeEliminated ? "removes-only" : "none";
    }
    result.r2 = verdict();
  }

  private String verdict() {
    if (first.halfBuilt || second.halfBuilt) {
      return "half-built";
    }
    if (!Answers.agree(first.answers, second.answers)) {
      return "no-order";
    }
    return tree.get(KEY) == null ? "right" : "key-left";
  }
}
