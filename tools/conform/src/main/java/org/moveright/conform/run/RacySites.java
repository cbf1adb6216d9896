package org.moveright.conform.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.moveright.interleave.steered.SharedAccess;
import org.moveright.interleave.steered.SharedAccess.Kind;
import org.moveright.interleave.steered.SharedAccess.Origin;

/**
 * The accesses of the code that have been seen to race, in any run of this JVM. One run is not
 * enough: of two threads that test a field and then set it, only the second is seen to race in its
 * test, and only the first in its write.
 */
final class RacySites {
  private record Key(String action, String line, String callee, String field, boolean onlyReads) {}

  private static final Map<Key, Use> RIVALS = new HashMap<>();

  private RacySites() {}

  /** Returns a number that rises whenever more is known. */
  static int known() {
    return RIVALS.size();
  }

  /**
   * Learns from a run's races, and then marks each other access of those sites to a shared cell.
   */
  static void pool(List<Stretch> stretches) {
    forEach(
        stretches,
        use -> use.races,
        (key, use) -> RIVALS.putIfAbsent(key, requireNonNull(use.rival)));
    forEach(
        stretches,
        use -> !use.races && use.isContended,
        (key, use) -> {
          use.races = RIVALS.containsKey(key);
          use.rival = use.races ? RIVALS.get(key) : use.rival;
        });
  }

  private static void forEach(
      List<Stretch> stretches, Predicate<Use> wanted, BiConsumer<Key, Use> action) {
    for (Stretch stretch : stretches) {
      for (Use use : stretch.uses) {
        SharedAccess access = use.access;
        if (wanted.test(use) && access.site().origin() != Origin.ORDERING) {
          String field = Declarations.fieldOf(access);
          action.accept(
              new Key(
                  stretch.action,
                  access.site().line(),
                  access.site().callee(),
                  field,
                  access.kind() == Kind.READ),
              use);
        }
      }
    }
  }
}
