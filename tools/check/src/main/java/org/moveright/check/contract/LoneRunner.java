package org.moveright.check.contract;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.check.run.Script;
import org.moveright.check.run.ScriptRun;
import org.moveright.history.Ending;

/** Makes calls on one thread under control, where a call that blocks can be told and ended. */
public interface LoneRunner {
  /**
   * Returns the result of one call, or {@link Ending#WAITS}.
   *
   * @param prepare runs first, on the same thread, and gives the call
   */
  @Nullable Object alone(Supplier<Supplier<@Nullable Object>> prepare);

  /** Runs a script of one thread on the subject, up to a call that waits. */
  ScriptRun survey(Script script);
}
