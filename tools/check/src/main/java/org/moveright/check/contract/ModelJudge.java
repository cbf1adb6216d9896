package org.moveright.check.contract;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveright.check.run.Script;
import org.moveright.history.Breach;
import org.moveright.history.Event;
import org.moveright.history.History;
import org.moveright.history.Linearizability;
import org.moveright.history.Model;

/** The judge of an object that is held as a whole to a {@link Model}, whose calls may wait. */
public class ModelJudge<S> implements Judge {
  private final Model<S> model;
  private final boolean races;

  /** Once all is asked, the state in which the race begins. */
  protected S state;

  public ModelJudge(Script script, Model<S> model, S start) {
    this.model = model;
    races = script.threads > 1;
    state = start;
  }

  @Override
  public @Nullable Object expected(BoundCall call) {
    if (races && call.thread != Event.BEFORE) {
      return OPEN;
    }
    Model.Step<S> step = model.apply(state, call);
    state = step.state();
    return step.result();
  }

  @Override
  public Optional<Breach> breachAmong(History<BoundCall> open) {
    return breachAmong(open.events(), open);
  }

  /** Judges those of a history's calls, or pieces of them, that must be atomic. */
  protected final Optional<Breach> breachAmong(
      List<? extends Event<?>> atomic, History<?> history) {
    return Linearizability.breachAtRest(atomic, history, model, state);
  }
}
