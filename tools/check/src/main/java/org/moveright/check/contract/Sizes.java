package org.moveright.check.contract;

import java.util.Optional;
import org.moveright.history.Breach;
import org.moveright.history.History;

/** All that a collection's {@code size} is held to while other threads change it. */
public final class Sizes {
  private Sizes() {}

  public static Optional<Breach> negativeIn(History<BoundCall> history) {
    return history.events().stream()
        .filter(event -> event.call().method().equals("size"))
        .filter(event -> event.result() instanceof Number size && size.longValue() < 0)
        .findFirst()
        .map(event -> history.blame(Breach.WEAK, event, "No size can be negative."));
  }
}
