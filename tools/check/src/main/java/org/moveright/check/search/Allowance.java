package org.moveright.check.search;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How much a task may do: work until a deadline, or else a number of runs however long they take.
 *
 * @param deadline null if only the runs count
 */
public record Allowance(@Nullable Instant deadline, long runs) implements Serializable {
  public static Allowance until(Instant deadline) {
    return new Allowance(deadline, Long.MAX_VALUE);
  }

  public static Allowance ofRuns(long runs) {
    return new Allowance(null, runs);
  }

  public boolean allowsMoreThan(long done) {
    return done < runs && !isOverdueBy(Duration.ZERO);
  }

  public boolean isOverdueBy(Duration time) {
    return deadline != null && Instant.now().isAfter(deadline.plus(time));
  }

  /** Returns this share of what is left. */
  public Allowance share(double share) {
    if (deadline == null) {
      return ofRuns((long) (share * runs));
    }
    Instant now = Instant.now();
    return until(now.plusMillis((long) (share * Duration.between(now, deadline).toMillis())));
  }
}
