package org.moveright.check.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.ModelJudge;
import org.moveright.check.contract.Sizes;
import org.moveright.check.contract.Traits;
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
    List<Event<BoundCall>> atomic = new ArrayList<>();
    boolean clears = false;
    for (Event<BoundCall> event : open.events()) {
      boolean isLoose = event.races() && contract.isLoose(event.call().op);
      if (isLoose && !event.ended()) {
        return open.hang();
      } else if (isLoose && throwsAnew(event)) {
        return Optional.of(
            open.blame(Breach.EXCEPTION, event, "On one thread it never throws that."));
      }
      boolean updates = event.call().op.form().first().equals("clear");
      clears |= isLoose && updates;
      if (!isLoose || updates) {
        atomic.add(event);
      }
    }
    // Nothing says what a clear leaves in a race. But no call may throw for it, or be left waiting.
    boolean onlyGrave = clears;
    return Sizes.negativeIn(open)
        .or(() -> breachInLine(atomic, open))
        .filter(
            breach ->
                !onlyGrave
                    || !breach.property().equals(Breach.LINEARIZABLE)
                    || atomic.stream().anyMatch(this::throwsAnew));
  }

  private boolean throwsAnew(Event<BoundCall> event) {
    return event.result() instanceof Ending ending
        && ending.isThrown()
        && !contract.traits.thrown.contains(Traits.key(event.call().op) + ending.did());
  }

  /** A call may wait in line behind another of its method, as a semaphore's does. */
  private Optional<Breach> breachInLine(List<Event<BoundCall>> atomic, History<BoundCall> open) {
    return breachAmong(atomic, open)
        .filter(
            breach ->
                atomic.stream()
                    .filter(first -> !first.ended())
                    .allMatch(
                        first -> breachAmong(withoutThoseBehind(first, atomic), open).isPresent()));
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
