package org.moveright.check.generate;

import java.util.List;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;

/** The scenarios of one kind of class. All are the same each time, for the same seed. */
public interface Scenarios {
  /** Returns the calls that one thread makes, the plainest first. Some may not be allowed. */
  Stream<List<MethodCall>> sequences();

  /** Returns calls for one thread, by chance. */
  List<MethodCall> randomSequence(Chance chance);

  /** Returns the races in an object that is small, or nearly full. */
  List<Batch> small(Chance chance);

  /** Returns some usual calls for one thread, to see whether they take the same steps each time. */
  List<MethodCall> typical();

  /** Finds the calls that restructure a small object, or the further ones of a large one. */
  default List<Trigger> triggers(RestructuringSurvey survey, boolean large) {
    return List.of();
  }

  /** Returns the races that are aimed at one of those. */
  default List<Batch> aimedAt(Trigger trigger, RestructuringSurvey survey, Chance chance) {
    return List.of();
  }

  /** Returns a race for real threads, in which every call must return. */
  Race forStress(Chance chance);
}
