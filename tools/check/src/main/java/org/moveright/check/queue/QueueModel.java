package org.moveright.check.queue;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.check.Kind;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Seen;
import org.moveright.check.queue.QueueOp.Effect;
import org.moveright.history.Ending;
import org.moveright.history.Invocation;
import org.moveright.history.Model;

/** What a queue, a deque, a stack or a priority queue does on one thread. */
final class QueueModel implements Model<Elements> {
  /** What a bulk operation does to one element. Its result is true if that can be. */
  record Piece(BoundCall whole, Does does, Object element) implements Invocation {
    enum Does {
      ADD,
      /** It removes the element, which must be there. */
      TAKE,
      /** It removes the element if that is there. */
      DROP,
      /** The same, or it misses the element, which came while it ran. */
      MAY_DROP
    }

    @Override
    public String method() {
      return whole.method();
    }

    @Override
    public List<Object> arguments() {
      return List.of(element);
    }

    @Override
    public String toString() {
      return whole + " as it comes to " + element;
    }
  }

  private final QueueContract contract;
  private final int capacity;

  QueueModel(QueueContract contract) {
    this.contract = contract;
    capacity = contract.traits.capacity;
  }

  @Override
  public Step<Elements> apply(Elements state, Invocation invocation) {
    if (invocation instanceof Piece piece) {
      Step<Elements> removal = remove(state, state.indexOf(piece.element));
      return switch (piece.does) {
        case ADD -> add(state, Effect.ADD_BACK, piece.element, true, false);
        case TAKE -> removal;
        case DROP, MAY_DROP -> new Step<>(true, removal.state());
      };
    }
    BoundCall call = (BoundCall) invocation;
    QueueOp op = (QueueOp) call.op;
    Effect effect = op.effect();
    int end = effect == Effect.TAKE_BACK || effect == Effect.PEEK_BACK ? state.size() - 1 : 0;
    return switch (effect) {
      case ADD_BACK, ADD_FRONT -> add(state, effect, call.argument(0), op.added(), op.refusal());
      case TAKE_FRONT, TAKE_BACK, PEEK_FRONT, PEEK_BACK ->
          state.isEmpty()
              ? new Step<>(op.refusal(), state)
              : new Step<>(state.get(end), effect.takes() ? state.without(end) : state);
      case IS_EMPTY -> new Step<>(state.isEmpty(), state);
      case REMOVE_FIRST_EQUAL -> remove(state, state.indexOf(call.argument(0)));
      case REMOVE_LAST_EQUAL -> remove(state, state.lastIndexOf(call.argument(0)));
      case SIZE -> new Step<>((long) state.size(), state);
      case ROOM -> new Step<>((long) capacity - state.size(), state);
      case CONTAINS -> new Step<>(state.contains(call.argument(0)), state);
      case TRAVERSE, TRAVERSE_BACK -> new Step<>(listed(state, effect), state);
      case DRAIN -> new Step<>(listed(state, effect), new Elements());
      case CLEAR -> new Step<>(Ending.NOTHING, new Elements());
      case REMOVE_BY_ITERATOR ->
          new Step<>(Ending.NOTHING, remove(state, state.indexOf(call.argument(0))).state());
      case REMOVE_EACH_EQUAL -> {
        Elements left = state;
        while (left.contains(call.argument(0))) {
          left = left.without(left.indexOf(call.argument(0)));
        }
        yield new Step<>(left.size() < state.size(), left);
      }
      case ADD_ALL -> {
        Elements one = add(state, Effect.ADD_BACK, call.argument(0), true, false).state();
        yield add(one, Effect.ADD_BACK, call.argument(1), true, op.refusal());
      }
    };
  }

  @Override
  public List<Step<Elements>> alternatives(Elements state, Invocation call) {
    return call instanceof Piece piece && piece.does == Piece.Does.MAY_DROP
        ? List.of(new Step<>(true, state))
        : List.of();
  }

  private Step<Elements> add(
      Elements state, Effect end, Object element, Object added, @Nullable Object refusal) {
    if (state.size() >= capacity) {
      return new Step<>(refusal, state);
    }
    // A stack's top is kept at the front, like that of every other kind.
    int index = end == Effect.ADD_FRONT || contract.kind == Kind.STACK ? 0 : state.size();
    if (contract.kind == Kind.PRIORITY_QUEUE) {
      int found = Collections.binarySearch(state, element, contract.order);
      index = found < 0 ? -found - 1 : found;
    }
    return new Step<>(added, state.with(index, element));
  }

  private static Step<Elements> remove(Elements state, int index) {
    return new Step<>(index >= 0, index < 0 ? state : state.without(index));
  }

  private @Nullable Object listed(Elements state, Effect effect) {
    Seen seen = new Seen();
    for (int i = 0; i < state.size(); i++) {
      seen.accept(state.get(effect == Effect.TRAVERSE_BACK ? state.size() - 1 - i : i));
    }
    return contract.settled(seen);
  }

  @Override
  public String describe(Elements state) {
    String noun = "The " + contract.noun();
    if (state.size() > 8) {
      return "%s starts with %,d elements, from %s at the front to %s."
          .formatted(noun, state.size(), state.get(0), state.get(state.size() - 1));
    }
    return noun + (state.isEmpty() ? " starts empty." : " starts as " + state + ".");
  }
}
