package org.moveright.conform.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.steered.SharedAccess.Cell;
import org.moveright.interleave.steered.SharedAccess.Origin;
import org.moveright.interleave.steered.SharedAccess.Site;

/** What one thread did within one step, or between two. */
final class Stretch {
  private static final int MOST_SHOWN = 6;

  final List<Use> uses = new ArrayList<>();

  /** The step's action, or the empty string. */
  String action = "";

  /** Its step's index among the run's events, or else how many came before it. */
  int index;

  /** How many of the uses came before the latest wait. */
  private int waitedAt;

  Stretch(int index) {
    this.index = index;
  }

  void waits() {
    waitedAt = uses.size();
  }

  /** A round of a spin that only read, and is made again, has had no effect. */
  private void forgiveRetries() {
    Set<Cell> later = new HashSet<>();
    for (int i = uses.size() - 1; waitedAt > 0 && i >= 0; i--) {
      Use use = uses.get(i);
      use.wasRetried =
          !later.add(use.access.cell())
              && i < waitedAt
              && !use.isNews()
              && use.role == Use.Role.ACCESS;
    }
  }

  /**
   * Returns its shared accesses, with one for each call into {@code java.util.concurrent}, and its
   * dealings with locks.
   */
  List<Use> shared(Declarations declarations) {
    forgiveRetries();
    Set<Site> calls = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Use> shared = new ArrayList<>();
    for (Use use : uses) {
      Origin origin = use.access.site().origin();
      boolean counts =
          use.role == Use.Role.ACCESS
              ? use.rival != null && !use.wasRetried && origin != Origin.ORDERING
              : use.isContended && origin != Origin.LIBRARY;
      if (counts
          && !declarations.leavesOut(use.access)
          && (origin != Origin.LIBRARY || calls.add(use.access.site()))) {
        shared.add(use);
      }
    }
    return shared;
  }

  List<SharedRead> reads(Declarations declarations, Predicate<@Nullable Object> isOwn) {
    return shared(declarations).stream()
        .filter(
            use ->
                use.role == Use.Role.ACCESS
                    && use.reads()
                    && isOwn.test(use.access.cell().object()))
        .map(
            use ->
                new SharedRead(action, Declarations.fieldOf(use.access), use.access.site().line()))
        .filter(read -> !declarations.of(action).fields().contains(read.field()))
        .toList();
  }

  Set<Cell> cells() {
    return uses.stream().map(use -> use.access.cell()).collect(Collectors.toSet());
  }

  /** Says what it read and wrote, with a number for each object. */
  String told(IdentityHashMap<Object, Integer> numbers) {
    List<String> parts =
        uses.stream()
            .filter(use -> use.role == Use.Role.ACCESS && !use.wasRetried)
            .filter(use -> use.access.site().origin() != Origin.ORDERING)
            .map(use -> use.told(numbers))
            .distinct()
            .limit(MOST_SHOWN + 1)
            .collect(Collectors.toCollection(ArrayList::new));
    if (parts.size() > MOST_SHOWN) {
      parts.set(MOST_SHOWN, "...");
    }
    return String.join(", ", parts);
  }
}
