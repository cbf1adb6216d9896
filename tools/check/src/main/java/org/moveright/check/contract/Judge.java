package org.moveright.check.contract;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveright.history.Breach;
import org.moveright.history.History;

/** What one kind of class is held to, in the runs of one script. */
public interface Judge {
  /** In place of an expected result, where the schedule decides it. */
  Object OPEN = new Object();

  /**
   * Returns the one right result of a call, or {@link #OPEN}. It is asked of each call in turn: the
   * filling, each thread's, and those afterwards.
   */
  @Nullable Object expected(BoundCall call);

  /** Judges the calls that were left open, after none has thrown. Some may never have returned. */
  Optional<Breach> breachAmong(History<BoundCall> open);
}
