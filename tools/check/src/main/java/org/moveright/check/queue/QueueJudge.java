package org.moveright.check.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.ModelJudge;
import org.moveright.check.contract.Sizes;
import org.moveright.check.contract.Traits;
import org.moveright.check.queue.QueueModel.Piece;
import org.moveright.check.queue.QueueOp.Effect;
import org.moveright.check.run.Script;
import org.moveright.history.Breach;
import org.moveright.history.Event;
import org.moveright.history.History;
import org.moveright.history.Invocation;

/**
 * Judges a queue. A call on one element is linearizable. A bulk update is so for each element, and
 * a traversal is weakly consistent.
 */
final class QueueJudge extends ModelJudge<Elements> {
  /** Of the elements that one call removes. No generated race has more. */
  static final int MOST_IN_ANY_ORDER = 12;

  private final QueueContract contract;
  private int strands;

  QueueJudge(QueueContract contract, Script script) {
    super(script, new QueueModel(contract), new Elements());
    this.contract = contract;
  }

  static QueueOp opOf(Event<BoundCall> event) {
    return (QueueOp) event.call().op;
  }

  @Override
  public Optional<Breach> breachAmong(History<BoundCall> open) {
    if (open.events().stream().anyMatch(event -> !event.ended() && !opOf(event).mayWait())) {
      return open.hang();
    }
    if (contract.traits.capacity == 0) {
      return Handoffs.breachIn(open);
    }
    List<Event<?>> atomic = new ArrayList<>();
    for (Event<BoundCall> event : open.events()) {
      if (!event.races() || (opOf(event).effect().isAtomic() && !isLoose(event))) {
        atomic.add(event);
      } else {
        atomic.addAll(piecesOf(event, open));
      }
    }
    return Sizes.negativeIn(open)
        .or(() -> breachAmong(atomic, open))
        .or(
            () ->
                open.racing().stream()
                    .filter(query -> !isLoose(query))
                    .flatMap(query -> Sightings.breachBy(query, open, state).stream())
                    .findFirst());
  }

  private boolean isLoose(Event<BoundCall> event) {
    return contract.traits.loose.contains(Traits.key(event.call().op));
  }

  private List<Event<Invocation>> piecesOf(Event<BoundCall> event, History<BoundCall> open) {
    Effect effect = opOf(event).effect();
    List<?> elements =
        switch (effect) {
          case ADD_ALL, REMOVE_FIRST_EQUAL, REMOVE_EACH_EQUAL, REMOVE_BY_ITERATOR ->
              event.call().arguments();
          case DRAIN -> event.result() instanceof List<?> taken ? taken : List.of(event);
          case CLEAR -> Stream.concat(state.stream(), Sightings.added(open, any -> true)).toList();
          default -> List.of();
        };
    List<Event<Invocation>> pieces = new ArrayList<>();
    for (Object element : elements) {
      Piece.Does does;
      if (effect == Effect.ADD_ALL || effect == Effect.DRAIN) {
        does = effect == Effect.ADD_ALL ? Piece.Does.ADD : Piece.Does.TAKE;
      } else {
        boolean comes = Sightings.added(open, event::overlaps).anyMatch(element::equals);
        does = comes ? Piece.Does.MAY_DROP : Piece.Does.DROP;
      }
      // To let very many go in any order would take the judge for ever.
      boolean inOrder = does == Piece.Does.ADD || elements.size() > MOST_IN_ANY_ORDER;
      strands += inOrder && !pieces.isEmpty() ? 0 : 1;
      pieces.add(event.piece(strands, new Piece(event.call(), does, element), true));
    }
    return pieces;
  }
}
