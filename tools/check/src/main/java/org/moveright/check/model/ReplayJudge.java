package org.moveright.check.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.ModelJudge;
import org.moveright.check.run.Script;
import org.moveright.history.Breach;
import org.moveright.history.Ending;
import org.moveright.history.Event;
import org.moveright.history.History;

/** Judges a class against {@link Replays} of its model. */
final class ReplayJudge extends ModelJudge<Replays.State> {
  private final ModelContract contract;

  ReplayJudge(ModelContract contract, Script script) {
    super(script, new Replays(contract), new Replays.State());
    this.contract = contract;
  }

  @Override
  public Optional<Breach> breachAmong(History<BoundCall> open) {
    List<Event<BoundCall>> loose =
        open.racing().stream().filter(event -> contract.isLoose(event.call().op)).toList();
    for (Event<BoundCall> event : loose) {
      if (!event.ended()) {
        return open.hang();
      } else if (event.result() instanceof Ending ending && !ending.equals(Ending.NOTHING)) {
        return Optional.of(open.blame(Breach.EXCEPTION, event, "On one thread it throws nothing."));
      }
    }
    if (loose.stream().anyMatch(event -> Ending.NOTHING.equals(event.result()))) {
      // What has no result must be an update, and nothing says what that leaves in a race.
      return Optional.empty();
    }
    List<Event<BoundCall>> atomic = new ArrayList<>(open.events());
    atomic.removeAll(loose);
    Optional<Breach> breach = breachAmong(atomic, open);
    // A call may wait in line behind another of its method, as a semaphore's does.
    for (Event<BoundCall> first : atomic) {
      if (!first.ended()
          && breach.isPresent()
          && breachAmong(withoutThoseBehind(first, atomic), open).isEmpty()) {
        return Optional.empty();
      }
    }
    return breach;
  }

  private static List<Event<BoundCall>> withoutThoseBehind(
      Event<BoundCall> first, List<Event<BoundCall>> events) {
    String method = first.call().op.form().first();
    return events.stream()
        .filter(
            other ->
                other.ended()
                    || other.equals(first)
                    || !other.call().op.form().first().equals(method))
        .toList();
  }
}
