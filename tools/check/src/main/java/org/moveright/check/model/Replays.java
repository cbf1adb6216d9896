package org.moveright.check.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.check.MethodCall;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Seen;
import org.moveright.harness.BadInputException;
import org.moveright.history.Ending;
import org.moveright.history.Invocation;
import org.moveright.history.Model;

/**
 * A class of the user's as a {@link Model}. Its objects cannot be copied or compared, so a state is
 * the calls that led to it, and those are made again on a new object when it is needed.
 */
final class Replays implements Model<Replays.State> {
  /** The calls so far. It is equal only to itself. */
  static final class State {
    private final @Nullable State parent;
    private final @Nullable BoundCall call;
    private final Map<MethodCall, Step<State>> next = new HashMap<>(2);

    /** An object in this state, until a further call uses it up. */
    private @Nullable Object live;

    State() {
      this(null, null);
    }

    private State(@Nullable State parent, @Nullable BoundCall call) {
      this.parent = parent;
      this.call = call;
    }
  }

  private final ModelContract contract;

  Replays(ModelContract contract) {
    this.contract = contract;
  }

  @Override
  public Step<State> apply(State state, Invocation invocation) {
    BoundCall call = (BoundCall) invocation;
    return state.next.computeIfAbsent(call.source, unused -> make(state, call));
  }

  private Step<State> make(State state, BoundCall call) {
    State after = new State(state, call);
    Object object = state.live == null ? contract.model.create() : state.live;
    boolean isNew = state.live == null;
    state.live = null;
    Object result =
        contract.alone(
            call.op,
            () -> {
              if (isNew) {
                replay(state, Seen.watched(object));
              }
              return () -> ((MethodOp) call.op).performOnModel(object, call);
            });
    if (Ending.WAITS.equals(result)) {
      return new Step<>(result, state);
    } else if (result instanceof Throwable thrown && contract.options.model != null) {
      throw new BadInputException("The model's %s threw %s".formatted(call, thrown));
    }
    after.live = object;
    return new Step<>(Results.settled(result), after);
  }

  private static void replay(State state, Object object) {
    Deque<BoundCall> calls = new ArrayDeque<>();
    for (State each = state; each.call != null; each = requireNonNull(each.parent)) {
      calls.push(each.call);
    }
    calls.forEach(call -> ((MethodOp) call.op).performOnModel(object, call));
  }

  @Override
  public String describe(State state) {
    return contract.options.model == null
        ? "The class, run on one thread, is its own model."
        : "The model is " + contract.options.model + ".";
  }
}
